@echo off
rem Runs Espalier. JAVA_HOME chooses the Java, and ESPALIER_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem A path that is not found would exit with 3, which here means "proven infeasible".
if defined JAVA_HOME if not exist "%JAVA%" goto missing
if not defined JAVA_HOME (where java >nul 2>&1 || goto missing)
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 -Xss16m --enable-native-access=ALL-UNNAMED"
set "JARS=%~dp0..\lib\espalier.jar;%~dp0..\lib\third-party\*"
"%JAVA%" %OPTIONS% %ESPALIER_JAVA_OPTS% -cp "%JARS%" org.espalier.internal.cli.Main %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%
rem A Java that cannot start also exits with 1, which here means "the claim is false". A dry run tells the two apart.
"%JAVA%" --dry-run %OPTIONS% %ESPALIER_JAVA_OPTS% -cp "%JARS%" org.espalier.internal.cli.Main >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 1
>&2 echo espalier: Java cannot start, for the cause above; check ESPALIER_JAVA_OPTS, and that it is Java 17 or later
exit /b 2
:missing
>&2 echo espalier: cannot find Java; install Java 17 or later, and put it on the PATH or set JAVA_HOME, without quotes
exit /b 2

@echo off
rem Runs Espalier. JAVA_HOME chooses the Java, and ESPALIER_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 -Xss16m --enable-native-access=ALL-UNNAMED %ESPALIER_JAVA_OPTS% -cp "%~dp0..\lib\espalier.jar;%~dp0..\lib\third-party\*" org.espalier.internal.cli.Main %*
exit /b %ERRORLEVEL%

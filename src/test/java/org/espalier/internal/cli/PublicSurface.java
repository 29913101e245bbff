package org.espalier.internal.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What users may rely on, one fact a line, so that an addition changes no line. */
final class PublicSurface {
    private PublicSurface() {}

    /** Prints the signatures of the named classes, or without arguments the commands and flags. */
    public static void main(String[] classes) throws ReflectiveOperationException {
        if (classes.length == 0) {
            flags().forEach(System.out::println);
        }
        for (String name : classes) {
            signatures(name).forEach(System.out::println);
        }
    }

    static Set<String> flags() {
        Set<String> lines = new TreeSet<>();
        Commands.all().getSubcommands().forEach((command, parser) -> {
            lines.add(command);
            for (OptionSpec flag : parser.getCommandSpec().options()) {
                String value = flag.arity().min() > 0 ? " VALUE" : "";
                Arrays.stream(flag.names()).forEach(name -> lines.add(command + " " + name + value));
            }
            for (PositionalParamSpec argument : parser.getCommandSpec().positionalParameters()) {
                lines.add(command + " argument " + argument.index().min());
            }
        });
        return lines;
    }

    /** Each line starts with the class's name. A class that is not public has none. */
    static Set<String> signatures(String name) throws ReflectiveOperationException {
        Class<?> type = Class.forName(name);
        if (!Modifier.isPublic(type.getModifiers())) {
            return Set.of();
        }
        Set<String> facts = new TreeSet<>(Set.of(type.isInterface() ? "interface" : "class"));
        for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
            facts.add("extends " + above.getName());
        }
        facts.remove("extends java.lang.Object");
        Arrays.stream(type.getInterfaces()).forEach(face -> facts.add("implements " + face.getName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (!method.getDeclaringClass().getName().startsWith("java.")) {
                facts.add(member(method.getModifiers(), method.getGenericReturnType(), method.getName())
                        + parameters(method));
            }
        }
        for (Field field : type.getFields()) {
            // A constant's text is how flags and files spell it.
            facts.add(member(field.getModifiers(), field.getGenericType(), field.getName())
                    + (field.isEnumConstant() ? " spelled " + field.get(null) : ""));
        }
        return facts.stream().map(fact -> name + " " + fact).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String member(int modifiers, Type type, String name) {
        return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName() + " " + name;
    }

    private static String parameters(Executable code) {
        return Arrays.stream(code.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", code.isVarArgs() ? " as varargs)" : ")"))
                + Arrays.stream(code.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }
}

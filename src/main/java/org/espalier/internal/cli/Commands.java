package org.espalier.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.espalier.Espalier;
import org.espalier.Formulation;
import org.espalier.Solver;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands. Only the one that runs is loaded, since reading a command's flags slows the start. */
enum Commands {
    SOLVE,
    HEURISTIC,
    CHECK,
    GAP,
    CERTIFY,
    VERIFY,
    BATCH,
    GENERATE,
    EXPORT,
    REPORT,
    COMPLETION;

    private Subcommand create() {
        return switch (this) {
            case SOLVE -> new SolveCommand();
            case HEURISTIC -> new HeuristicCommand();
            case CHECK -> new CheckCommand();
            case GAP -> new GapCommand();
            case CERTIFY -> new CertifyCommand();
            case VERIFY -> new VerifyCommand();
            case BATCH -> new BatchCommand();
            case GENERATE -> new GenerateCommand();
            case EXPORT -> new ExportCommand();
            case REPORT -> new ReportCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Command(
            name = "espalier",
            version = "espalier",
            mixinStandardHelpOptions = true,
            usageHelpWidth = 110,
            customSynopsis = "espalier COMMAND [ARGUMENTS]",
            description = "Splits a graph of typed items into connected clusters, joins them in a tree, and proves"
                    + " every best trade-off between their balance and the tree's shape.",
            footer = {
                "%nExample:%n  espalier solve instances/levin-19.json",
                "%n'espalier COMMAND --help' lists a command's flags."
            })
    private static final class Root {}

    /** The parser of the whole program, for its help and for completion. */
    static CommandLine all() {
        CommandLine root = new CommandLine(new Root());
        for (Commands command : values()) {
            root.addSubcommand(command.toString(), command.create());
        }
        return root;
    }

    static ExitCode dispatch(List<String> arguments, Invocation invocation) {
        Terminal terminal = invocation.terminal();
        if (arguments.isEmpty()) {
            throw new InputException("no command was given; try 'espalier solve INSTANCE', or 'espalier --help'");
        }
        String first = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        switch (first) {
            case "-V", "--version" -> terminal.print("espalier " + Espalier.version());
            case "-h", "--help", "help" ->
                terminal.print(help(rest.isEmpty() ? all() : named(rest.get(0)).parser(), terminal));
            default -> {
                return named(first).run(rest, invocation);
            }
        }
        return ExitCode.DONE;
    }

    private static Commands named(String name) {
        List<String> names = Arrays.stream(values()).map(Commands::toString).toList();
        if (!names.contains(name)) {
            throw new InputException("unknown command '" + name + "'. " + Words.didYouMean(name, names)
                    + "Start with one of: " + String.join(", ", names));
        }
        return values()[names.indexOf(name)];
    }

    private ExitCode run(List<String> arguments, Invocation invocation) {
        CommandLine parser = parser();
        try {
            parser.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new InputException(complaint(e) + ". See 'espalier " + this + " --help'");
        }
        if (parser.isUsageHelpRequested()) {
            invocation.terminal().print(help(parser, invocation.terminal()));
            return ExitCode.DONE;
        }
        reviewRepeats(parser, invocation.terminal());
        Subcommand command = parser.getCommand();
        invocation.terminal().setVerbosity(command.verbosity());
        return command.run(invocation);
    }

    /** A later flag overrides an earlier one, with a warning. A file that would be passed over is more likely a mistake. */
    private static void reviewRepeats(CommandLine parser, Terminal terminal) {
        for (OptionSpec flag : parser.getCommandSpec().options()) {
            List<String> values = flag.originalStringValues();
            if (values.size() < 2 || flag.isMultiValue() || flag.arity().max() == 0 || KeyFlags.addsUp(flag)) {
                continue;
            }
            if (flag.type() == Path.class) {
                throw new InputException(flag.longestName() + " is given twice, and takes one path; keep one");
            }
            terminal.warn(flag.longestName() + " is given more than once; only the last counts: "
                    + values.get(values.size() - 1));
        }
    }

    private CommandLine parser() {
        // Its own converters would load the SQL, network and time libraries.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        CommandLine parser = new CommandLine(create())
                .setCommandName("espalier " + this)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        convert(parser, Path.class, FlagValues::path);
        convert(parser, Duration.class, FlagValues::duration);
        convert(parser, Solver.class, text -> FlagValues.choice(text, Solver.values()));
        convert(parser, Formulation.class, text -> FlagValues.choice(text, Formulation.values()));
        convert(parser, Long.class, text -> FlagValues.whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
        convert(parser, Integer.class, text -> (int) FlagValues.whole(text, 0, Integer.MAX_VALUE));
        return parser;
    }

    private static <T> void convert(CommandLine parser, Class<T> type, Function<String, T> reader) {
        parser.registerConverter(type, text -> {
            try {
                return reader.apply(text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    private static String complaint(ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (!word.startsWith("-")) {
                return "unexpected argument '" + word + "'. Write a list with commas and no spaces, and quote a path"
                        + " that has a space";
            }
            String flag = word.split("=", 2)[0];
            String nearest = Words.didYouMean(
                    flag, e.getCommandLine().getCommandSpec().optionsMap().keySet());
            return "unknown flag '" + flag + "'. " + nearest + "Correct or remove it";
        }
        return String.valueOf(e.getMessage());
    }

    private static String help(CommandLine parser, Terminal terminal) {
        return parser.setSeparator(" ").getUsageMessage(terminal.style().coloured() ? Ansi.ON : Ansi.OFF);
    }
}

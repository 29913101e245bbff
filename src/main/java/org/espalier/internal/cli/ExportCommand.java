package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.LoadedInstance;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.io.minizinc.DznExport;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Save an instance in another format, or with its model as data for models/espalier.mzn.",
        footer = "  espalier export instances/levin-19.json -o levin.graphml -o levin.dzn")
final class ExportCommand extends Subcommand {
    private static final String EXTENSIONS = InstanceFiles.EXTENSIONS + " or .dzn";

    @Mixin
    private ProblemFlags input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 0,
            description = "The extension picks " + EXTENSIONS + ". It may be repeated.")
    private List<Path> files = new ArrayList<>();

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        List<Path> inputs = input.inputs(List.of());
        for (Path file : files) {
            if (!isDzn(file) && Format.of(file).filter(Format::isWritten).isEmpty()) {
                throw new InputException(
                        file + ": the extension names no format that is written; end the name in " + EXTENSIONS);
            }
            OutputFile.check(file, inputs);
        }
        Instance instance;
        if (files.stream().anyMatch(ExportCommand::isDzn)) {
            Problem problem = input.load(terminal).problem();
            problem.notes().forEach(terminal::warn);
            String data = DznExport.render(problem);
            for (Path file : files.stream().filter(ExportCommand::isDzn).toList()) {
                OutputFile.check(file, inputs).write(data);
                terminal.inform("Saved " + file);
            }
            instance = problem.instance();
        } else {
            LoadedInstance loaded = input.read(terminal);
            // A disconnected graph was read only because the model has trees.
            if (input.modelGiven() && loaded.disconnection() == null) {
                terminal.warn("only .dzn holds a model, so the model's flags change nothing here");
            }
            instance = loaded.instance();
        }
        files.stream().filter(file -> !isDzn(file)).forEach(file -> save(instance, file, inputs, terminal));
        if (instance.map().isPresent()
                && files.stream().anyMatch(file -> Format.of(file).orElse(null) == Format.GEOJSON)) {
            terminal.warn("the format geojson cannot hold the edges; they are made from the map when it is read");
        }
        return ExitCode.DONE;
    }

    static void save(Instance instance, Path file, List<Path> inputs, Terminal terminal) {
        InstanceFiles.write(instance, file, null, inputs).forEach(note -> terminal.warn(file + ": " + note));
        terminal.inform("Saved " + file + " with " + instance);
    }

    private static boolean isDzn(Path file) {
        return OutputFile.extension(file).equals("dzn");
    }
}

package org.espalier.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction.Keeps;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Snapshot;
import org.espalier.model.Check;
import org.espalier.model.Options;
import org.espalier.render.Picture;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Paints a drawing as it stands. */
final class RenderCommand implements Command {
    private static final String SIDE_BY_SIDE = "--side-by-side";
    private static final String ONE_PLANAR = "--one-planar";

    @Override
    public String name() {
        return "render";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Arguments.command(
                "Paint a picture, as SVG or PNG",
                "Paints the drawing as it stands, with its fixed, new, crossed and obstructing parts told apart.",
                List.of(
                        "render out.graphml -o out.svg",
                        "render out.graphml -o out.png --free 'Cache,Queue'",
                        "render both.graphml -o both.svg --side-by-side"));
        spec.addOption(Arguments.outputOption("The picture to write; its name ends in .svg or .png."));
        spec.addOption(OptionSpec.builder(SIDE_BY_SIDE)
                .type(boolean.class)
                .description("Paint the red graph on the left and the blue one on the right, by the property 'layer'.")
                .build());
        spec.addOption(OptionSpec.builder(ONE_PLANAR)
                .type(boolean.class)
                .description("Mark only the crossings that the command one-planar forbids.")
                .build());
        spec.addOption(EdgeChoice.option());
        Input.addOptions(spec, Keeps.FIXED_PART);
        return spec.addOption(Arguments.optionFor(Setting.TIME_LIMIT)).addOption(Arguments.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Options options = arguments.settings(List.of(Setting.TIME_LIMIT)).options();
        Path path = arguments.path(Arguments.OUTPUT).orElseThrow();
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new BadInputException(path + ": the name of a picture must end in .svg or .png");
        }
        OutputFile output = OutputFile.at(path);
        Optional<OutputFile> reportFile = arguments.report();
        Input input = Input.read(arguments, Keeps.FIXED_PART, options);

        // A pile of free nodes is set aside first: its crossings mean nothing, and there are very many.
        Check check = Espalier.check(Picture.withoutPiles(input.snapshot().diagram()), options);
        Picture picture = paint(arguments, input.snapshot(), check, options);

        List<OutputFile.Content> contents = new ArrayList<>();
        reportFile.ifPresent(
                file -> contents.add(file.holding(Report.of(check, input).json(input.snapshot()))));
        contents.add(output.holding(name.endsWith(".svg") ? picture.svg() : picture.png()));
        OutputFile.write(contents);
        terminal.warn(input.warnings());
        terminal.say(path + ": " + picture.width() + " x " + picture.height() + " pixels");
        return Exit.DONE;
    }

    private static Picture paint(Arguments arguments, Snapshot snapshot, Check check, Options options)
            throws BadInputException {
        List<String> views = Stream.of(SIDE_BY_SIDE, ONE_PLANAR, EdgeChoice.EDGES)
                .filter(option -> !arguments.texts(option).isEmpty())
                .toList();
        if (views.size() > 1) {
            throw new BadInputException(String.join(" and ", views) + " do not go together");
        }
        if (arguments.isOn(ONE_PLANAR)) {
            return Picture.onePlanar(snapshot, check);
        }
        if (views.contains(EdgeChoice.EDGES)) {
            return Picture.protecting(snapshot, check, EdgeChoice.read(arguments, snapshot, options));
        }
        try {
            return arguments.isOn(SIDE_BY_SIDE) ? Picture.sideBySide(snapshot, check) : Picture.of(snapshot, check);
        } catch (BadInputException e) {
            throw new BadInputException(arguments.input() + ": " + e.getMessage(), e);
        }
    }
}

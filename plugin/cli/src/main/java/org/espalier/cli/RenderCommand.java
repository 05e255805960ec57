package org.espalier.cli;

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

/** Paints a drawing as it stands. */
final class RenderCommand implements Command {
    private static final String FORMAT = "--format";
    private static final List<String> FORMATS = List.of("svg", "png");
    private static final String SIDE_BY_SIDE = "--side-by-side";
    private static final String ONE_PLANAR = "--one-planar";

    @Override
    public String name() {
        return "render";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Syntax.command(
                "Paint a picture, as SVG or PNG",
                "Paints the drawing as it stands, with its fixed, new, crossed and obstructing parts told apart.",
                List.of(
                        "render out.graphml -o out.svg",
                        "render out.graphml -o out.png --free 'Cache,Queue'",
                        "render both.graphml -o both.svg --side-by-side",
                        "render - -o - --format png < out.graphml > out.png"));
        spec.addOption(Syntax.outputOption("The picture to write: X.svg or X.png."));
        spec.addOption(Syntax.choice(FORMAT, FORMATS, "The kind of picture on standard output. Default: svg."));
        spec.addOption(Syntax.flag(
                SIDE_BY_SIDE,
                "Paint the red graph on the left and the blue one on the right, by the property 'layer'."));
        spec.addOption(Syntax.flag(ONE_PLANAR, "Mark only the crossings that the command one-planar forbids."));
        spec.addOption(EdgeChoice.option());
        Input.addOptions(spec, Keeps.FIXED_PART);
        return spec.addOption(Syntax.optionFor(Setting.TIME_LIMIT)).addOption(Syntax.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Options options = arguments.settings(List.of(Setting.TIME_LIMIT)).options();
        boolean png = format(arguments).equals("png");
        requireOneView(arguments);
        OutputFile output = arguments.output(Syntax.OUTPUT).orElseThrow();
        Optional<OutputFile> reportFile = arguments.output(Syntax.REPORT);
        Input input = Input.read(arguments, Keeps.FIXED_PART, options);

        terminal.progress("Checking", 0.3);
        // A pile of free nodes is set aside first: its crossings mean nothing, and there are very many.
        Check check = Espalier.check(Picture.withoutPiles(input.snapshot().diagram()), options);
        terminal.progress("Painting", 0.6);
        Picture picture = paint(arguments, input.snapshot(), check, options);

        List<OutputFile.Content> contents = new ArrayList<>();
        reportFile.ifPresent(
                file -> contents.add(file.holding(Report.of(check, input).json(input.snapshot()))));
        contents.add(output.holding(png ? picture.png() : picture.svg()));
        terminal.write(contents);
        terminal.warn(input.warnings());
        terminal.say(output + ": " + picture.width() + " x " + picture.height() + " pixels");
        return Exit.DONE;
    }

    private static String format(Arguments arguments) throws BadInputException {
        Optional<String> asked = arguments.text(FORMAT);
        if (asked.isPresent()) {
            Arguments.requireOneOf(FORMATS, asked.get(), FORMAT);
        }
        Optional<String> name = arguments.text(Syntax.OUTPUT);
        if (Arguments.isDash(name)) {
            if (asked.equals(Optional.of("png")) && Descriptor.OUT.isTerminal()) {
                throw new BadInputException("a terminal cannot show a PNG; send standard output to a file or a pipe");
            }
            return asked.orElse("svg");
        }
        String file = name.orElseThrow();
        for (String format : FORMATS) {
            if (file.toLowerCase(Locale.ROOT).endsWith("." + format)) {
                if (!asked.orElse(format).equals(format)) {
                    throw new BadInputException(file + ": the name contradicts " + FORMAT + " " + asked.orElseThrow());
                }
                return format;
            }
        }
        throw new BadInputException(file + ": the name of a picture must end in .svg or .png");
    }

    private static void requireOneView(Arguments arguments) throws BadInputException {
        List<String> views = Stream.of(SIDE_BY_SIDE, ONE_PLANAR, EdgeChoice.EDGES)
                .filter(option -> !arguments.texts(option).isEmpty())
                .toList();
        if (views.size() > 1) {
            throw new BadInputException(String.join(" and ", views) + " do not go together");
        }
    }

    private static Picture paint(Arguments arguments, Snapshot snapshot, Check check, Options options)
            throws BadInputException {
        if (arguments.isOn(ONE_PLANAR)) {
            return Picture.onePlanar(snapshot, check);
        }
        if (!arguments.texts(EdgeChoice.EDGES).isEmpty()) {
            return Picture.protecting(snapshot, check, EdgeChoice.read(arguments, snapshot, options));
        }
        try {
            return arguments.isOn(SIDE_BY_SIDE) ? Picture.sideBySide(snapshot, check) : Picture.of(snapshot, check);
        } catch (BadInputException e) {
            throw new BadInputException(arguments.input() + ": " + e.getMessage(), e);
        }
    }
}

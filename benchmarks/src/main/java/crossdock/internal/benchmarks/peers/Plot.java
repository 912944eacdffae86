package crossdock.internal.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws cost over time, a panel for each problem. */
final class Plot {
    private static final int COLUMNS = 4;
    private static final int WIDTH = 380;
    private static final int HEIGHT = 320;
    private static final double FIRST_SECOND = 0.1;
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);

    /** These stay apart for readers who confuse red and green. */
    private static final Map<Contender, Color> COLOURS = Map.of(
            Contender.INTEGRATED, new Color(0x0072B2),
            Contender.SEQUENTIAL, new Color(0x56B4E9),
            Contender.FCFS, Color.GRAY,
            Contender.CP_SAT, new Color(0xE69F00),
            Contender.TIMEFOLD, new Color(0xCC79A7));

    private Plot() {}

    static void write(List<Race> races, Path file) throws IOException {
        int panels = races.size() + 1;
        BufferedImage image = new BufferedImage(
                WIDTH * Math.min(COLUMNS, panels),
                HEIGHT * ((panels + COLUMNS - 1) / COLUMNS),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setPaint(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int index = 0; index < races.size(); index++) {
            JFreeChart chart = new JFreeChart(races.get(index).problem().name(), TITLE, plot(races.get(index)), false);
            chart.setBackgroundPaint(Color.WHITE);
            chart.draw(canvas, panel(index, 0));
        }
        drawLegend(canvas, panel(races.size(), 90));
        canvas.dispose();
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        ImageIO.write(image, "png", file.toFile());
    }

    private static void drawLegend(Graphics2D canvas, Rectangle2D area) {
        canvas.setFont(TITLE);
        int baseline = (int) area.getY();
        for (Contender contender : Contender.values()) {
            canvas.setPaint(COLOURS.get(contender));
            canvas.fillRect((int) area.getX(), baseline - 7, 30, 4);
            canvas.drawString(contender.label, (int) area.getX() + 40, baseline);
            baseline += 28;
        }
    }

    private static Rectangle2D panel(int index, int inset) {
        int row = index / COLUMNS;
        return new Rectangle2D.Double(
                index % COLUMNS * WIDTH + inset, row * HEIGHT + inset, WIDTH - 2 * inset, HEIGHT - 2 * inset);
    }

    private static XYPlot plot(Race race) {
        XYSeriesCollection lines = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (Contender contender : Contender.values()) {
            int index = lines.getSeriesCount();
            boolean oneRun = !contender.anneals();
            lines.addSeries(line(race, contender, oneRun));
            renderer.setSeriesPaint(index, COLOURS.get(contender));
            renderer.setSeriesStroke(index, new BasicStroke(2));
            renderer.setSeriesShapesVisible(index, !oneRun);
        }
        LogarithmicAxis time = new LogarithmicAxis("seconds");
        time.setRange(FIRST_SECOND, 1.5 * race.longest());
        LogAxis cost = new LogAxis("cost / reference");
        cost.setBase(2);
        cost.setTickUnit(new NumberTickUnit(lines.getRangeUpperBound(false) > 2 ? 0.5 : 0.125));
        cost.setNumberFormatOverride(new DecimalFormat("0.0#", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        XYPlot plot = new XYPlot(lines, time, cost, renderer);
        plot.setBackgroundPaint(Color.WHITE);
        return plot;
    }

    /** One run is drawn as steps up to its limit, and several runs as a mark each. */
    private static XYSeries line(Race race, Contender contender, boolean oneRun) {
        XYSeries line = new XYSeries(contender.label, false);
        List<Trace.Point> points = race.of(contender);
        for (int index = 0; index < points.size(); index++) {
            double cost = points.get(index).cost() / race.problem().cost();
            line.add(Math.max(FIRST_SECOND, points.get(index).limit()), cost);
            if (oneRun) {
                double until = index + 1 < points.size() ? points.get(index + 1).seconds() : race.longest();
                line.add(
                        Math.max(FIRST_SECOND, Math.max(until, points.get(index).seconds())), cost);
            }
        }
        return line;
    }
}

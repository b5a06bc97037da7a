package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.chart.StepChart;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.plot.Interval;
import org.espalier.ui.results.plot.Scale;
import org.espalier.ui.results.series.Recording;
import org.espalier.ui.results.series.Series;
import org.espalier.ui.results.series.SeriesTable;
import org.espalier.ui.results.series.Sketch;
import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void eachKindOfValueBecomesItsSeries() throws Exception {
        Recording recording = read("""
                time,port,value
                0,s.phase,idle
                0,s.queue,[]
                0,s.held,none
                1,s.queue,"[Job(id=1, note=""a, \\""]""), Job(id=2, note=""b"")]"
                1,s.held,2.5
                1,s.phase,busy
                what a model's Java code printed
                2,done,"Job(id=1, at=Place(x=-3))"
                2,bell,
                3,bell,
                3,s.held,none
                4,order,Hire(id=7)
                5,order,Stop
                5,say,'=1+1
                """);
        assertEquals("""
                time,series,value
                0,s.phase,idle
                0,s.queue.size(),0
                1,s.phase,busy
                1,s.queue.size(),2
                1,s.held,2.5
                2,done.id,1
                2,done.at.x,-3
                2,bell (count),1
                3,bell (count),2
                3,s.held,none
                4,order.id,7
                4,order,Hire
                5,order.id,none
                5,order,Stop
                5,say,'=1+1
                """, Exports.text(Export.csv(new SeriesTable(recording.series(), new Interval(0, 5)))));
    }

    @Test
    void runWithoutRowsHasNoSeries() throws IOException {
        assertEquals(List.of(), read("").series());
        assertEquals(List.of(), read("time,port,value\n").series());
    }

    @Test
    void outputsAreNotCrowdedOutByState() throws IOException {
        Recording recording =
                read(IntStream.range(0, 3000)
                                .mapToObj(i -> "0,cell[" + i + "].n,0\n")
                                .collect(Collectors.joining()) + "1,out,5\n");
        assertTrue(recording.hasSeriesLeftOut());
        assertEquals("out", recording.series().get(0).name());
    }

    @Test
    void sketchHasTheExtremesAndTheLastValueOfEachPixelColumn() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Series series = new Series("s");
            int time = 0;
            for (int count = random.nextInt(1 << random.nextInt(15)); count > 0; count--) {
                time += random.nextInt(3);
                series.add(time, random.nextInt(50) == 0 ? Double.NaN : random.nextGaussian());
            }
            double low = random.nextDouble() * time;
            Scale scale =
                    new Scale(new Interval(low, low + 1 + random.nextDouble() * time), 10, 11 + random.nextInt(40));
            assertEquals(pointByPoint(series, scale), series.sketch(scale), "trial " + trial);
        }
    }

    @Test
    void ticksAreRoundAtAnyMagnitude() {
        assertEquals(List.of("0.1", "0.2", "0.3"), labels(new Interval(0.05, 0.35)));
        assertEquals(List.of("-5", "0", "5"), labels(new Interval(-7, 7)));
        assertEquals(List.of("0", "1e20", "2e20"), labels(new Interval(0, 2.5e20)));
        assertEquals(List.of("1000000.001", "1000000.002"), labels(new Interval(1000000.0005, 1000000.0028)));
    }

    @Test
    void extremeAndLonelyValuesAreDrawn() throws Exception {
        Recording recording =
                read("0,huge,-1.7e308\n1,huge,1.7e308\n1,tiny,5e-324\n1,tiny,1e-323\n1,gap,infinity\n1,one,3\n");
        StepChart chart = new StepChart(recording.series(), new Interval(0, 1), 1, 0, OptionalDouble.of(0.5));
        assertTrue(Exports.pixels(Export.png(chart.render(new Point(400, 200))), Colours.LIGHT.line(3)) > 0);
    }

    private static List<String> labels(Interval values) {
        return new Scale(values, 0, 400)
                .ticks(100).stream().map(Scale.Tick::label).toList();
    }

    private static Sketch pointByPoint(Series series, Scale scale) {
        double before = Double.NaN;
        Map<Integer, Sketch.Column> columns = new TreeMap<>();
        for (int i = 0; i < series.size() && series.time(i) <= scale.values().high(); i++) {
            double value = series.value(i);
            if (series.time(i) < scale.values().low()) {
                before = value;
            } else {
                columns.compute(
                        scale.pixel(series.time(i)),
                        (x, old) -> new Sketch.Column(
                                x, (old == null ? Interval.EMPTY : old.values()).including(value), value));
            }
        }
        return new Sketch(before, List.copyOf(columns.values()));
    }

    private static Recording read(String rows) throws IOException {
        Recording recording = new Recording();
        recording.read(new StringReader(rows), time -> {});
        return recording;
    }
}

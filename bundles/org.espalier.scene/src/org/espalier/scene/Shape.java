package org.espalier.scene;

import java.util.List;
import java.util.stream.Stream;

/** What a figure looks like. The library's shapes all come down to these. */
public sealed interface Shape {
    /** The points that the shape does not reach beyond. */
    Stream<Vector> extremes();

    /** Those on which it rests. */
    default Stream<Vector> feet() {
        return extremes();
    }

    /** An area, or with a height the prism over it. One that {@code stands} is never hidden by lines. */
    record Solid(List<Vector> base, double height, boolean stands) implements Shape {
        @Override
        public Stream<Vector> extremes() {
            return base.stream().flatMap(corner -> Stream.of(corner, corner.raised(height)));
        }

        @Override
        public Stream<Vector> feet() {
            return base.stream();
        }
    }

    /** Straight lines from point to point. */
    record Line(List<Vector> points) implements Shape {
        @Override
        public Stream<Vector> extremes() {
            return points.stream();
        }
    }

    /** A text beside a point. */
    record Label(Vector at, String caption) implements Shape {
        @Override
        public Stream<Vector> extremes() {
            return Stream.of(at);
        }
    }

    /** The ground, as rows of points. */
    record Surface(List<List<Vector>> rows) implements Shape {
        @Override
        public Stream<Vector> extremes() {
            return rows.stream().flatMap(List::stream);
        }
    }
}

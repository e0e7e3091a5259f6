package dev.clout.layout;

import java.util.Arrays;

/** Numbered points in the plane, as bare arrays. As on a screen, y grows downward. */
public final class Points {
    public final double[] x;
    public final double[] y;

    /** All at the origin. */
    public Points(int count) {
        x = new double[count];
        y = new double[count];
    }

    /** An upright rectangle. */
    public record Box(double left, double top, double width, double height) {}

    public int count() {
        return x.length;
    }

    public void set(int point, double newX, double newY) {
        x[point] = newX;
        y[point] = newY;
    }

    /** The least box around the points. */
    public Box box() {
        double left = Arrays.stream(x).min().orElse(0);
        double top = Arrays.stream(y).min().orElse(0);
        return new Box(
                left,
                top,
                Arrays.stream(x).max().orElse(0) - left,
                Arrays.stream(y).max().orElse(0) - top);
    }

    double distance(int one, int other) {
        double dx = x[one] - x[other];
        double dy = y[one] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    void scale(double factor) {
        for (int i = 0; i < x.length; i++) {
            set(i, factor * x[i], factor * y[i]);
        }
    }

    /** Centres the points on the origin, and rotates them until their principal axis is horizontal, since screens are wide. */
    void level() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double excessOfX = 0;
        double covariance = 0;
        for (int i = 0; i < x.length; i++) {
            set(i, x[i] - meanX, y[i] - meanY);
            excessOfX += x[i] * x[i] - y[i] * y[i];
            covariance += x[i] * y[i];
        }
        double angle = StrictMath.atan2(2 * covariance, excessOfX) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int i = 0; i < x.length; i++) {
            set(i, cos * x[i] + sin * y[i], cos * y[i] - sin * x[i]);
        }
    }
}

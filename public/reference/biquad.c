/* A small biquad library in C99, from Biquad Notebook. MIT licence. */
#include "biquad.h"

#include <math.h>

/* M_PI is not part of C99. */
static const double PI = 3.14159265358979323846;

/* Written so that NaN fails too. */
static bool is_in_band(double frequency, double sample_rate) {
    return frequency > 0 && frequency < sample_rate / 2 && isfinite(sample_rate);
}

/* The formulas are those of Robert Bristow-Johnson's Audio EQ Cookbook. */
bool biquad_design(biquad *filter, biquad_type type, double frequency, double sample_rate,
                   double q, double gain_db) {
    if (!is_in_band(frequency, sample_rate) || !(q > 0)) return false;

    const double omega = 2 * PI * frequency / sample_rate; /* radians per sample */
    const double c = cos(omega);
    const double alpha = sin(omega) / (2 * q); /* sets the width */
    const double A = pow(10, gain_db / 40);    /* the square root of the linear gain */
    const double width = 2 * sqrt(A) * alpha;  /* of a shelf's slope */

    /* The first five types share their poles, and differ only in their zeros. */
    double a0 = 1 + alpha, a1 = -2 * c, a2 = 1 - alpha;
    double b0, b1, b2;

    switch (type) {
    case BIQUAD_LOWPASS: /* both zeros at half the sample rate */
        b0 = b2 = (1 - c) / 2;
        b1 = 1 - c;
        break;
    case BIQUAD_HIGHPASS: /* both zeros at 0 Hz */
        b0 = b2 = (1 + c) / 2;
        b1 = -(1 + c);
        break;
    case BIQUAD_BANDPASS: /* one at each end */
        b0 = alpha;
        b1 = 0;
        b2 = -alpha;
        break;
    case BIQUAD_NOTCH: /* on the unit circle, at the frequency itself */
        b0 = b2 = 1;
        b1 = -2 * c;
        break;
    case BIQUAD_ALLPASS: /* the poles, mirrored in the unit circle */
        b0 = a2;
        b1 = a1;
        b2 = a0;
        break;
    case BIQUAD_PEAKING: /* a cut swaps the poles and zeros of the same boost */
        b0 = 1 + alpha * A;
        b1 = -2 * c;
        b2 = 1 - alpha * A;
        a0 = 1 + alpha / A;
        a2 = 1 - alpha / A;
        break;
    case BIQUAD_LOWSHELF:
        b0 = A * ((A + 1) - (A - 1) * c + width);
        b1 = 2 * A * ((A - 1) - (A + 1) * c);
        b2 = A * ((A + 1) - (A - 1) * c - width);
        a0 = (A + 1) + (A - 1) * c + width;
        a1 = -2 * ((A - 1) + (A + 1) * c);
        a2 = (A + 1) + (A - 1) * c - width;
        break;
    case BIQUAD_HIGHSHELF:
        b0 = A * ((A + 1) + (A - 1) * c + width);
        b1 = -2 * A * ((A - 1) + (A + 1) * c);
        b2 = A * ((A + 1) + (A - 1) * c - width);
        a0 = (A + 1) - (A - 1) * c + width;
        a1 = 2 * ((A - 1) - (A + 1) * c);
        a2 = (A + 1) - (A - 1) * c - width;
        break;
    default:
        return false;
    }

    const biquad result = {b0 / a0, b1 / a0, b2 / a0, a1 / a0, a2 / a0};
    if (!isfinite(result.b0 + result.b1 + result.b2 + result.a1 + result.a2)) return false;
    *filter = result;
    return true;
}

size_t biquad_butterworth(biquad *sections, biquad_type type, unsigned order, double frequency,
                          double sample_rate) {
    if (type != BIQUAD_LOWPASS && type != BIQUAD_HIGHPASS) return 0;
    if (!is_in_band(frequency, sample_rate)) return 0;

    size_t count = 0;
    /* An odd order has one real pole, which needs only half a biquad. */
    if (order % 2 == 1) {
        const double k = tan(PI * frequency / sample_rate);
        const double b0 = (type == BIQUAD_LOWPASS ? k : 1) / (k + 1);
        const double b1 = type == BIQUAD_LOWPASS ? b0 : -b0;
        sections[count++] = (biquad){b0, b1, 0, (k - 1) / (k + 1), 0};
    }
    /* The gentlest pair goes first, so that no early section peaks before it must. */
    for (unsigned pair = order / 2; pair >= 1; pair--) {
        const double q = 1 / (2 * sin((2.0 * pair - 1) * PI / (2.0 * order)));
        biquad_design(&sections[count++], type, frequency, sample_rate, q, 0);
    }
    return count;
}

/* The point (a1, a2) must lie inside the stability triangle. */
bool biquad_is_stable(const biquad *filter) {
    return filter->a2 < 1 && fabs(filter->a1) < 1 + filter->a2;
}

/* The size of c0 + c1/z + c2/z^2, where z is the point at angle omega on the unit circle. */
static double size_at(double c0, double c1, double c2, double omega) {
    return hypot(c0 + c1 * cos(omega) + c2 * cos(2 * omega), c1 * sin(omega) + c2 * sin(2 * omega));
}

double biquad_gain_db(const biquad *filter, double frequency, double sample_rate) {
    const double omega = 2 * PI * frequency / sample_rate;
    const double top = size_at(filter->b0, filter->b1, filter->b2, omega);
    const double bottom = size_at(1, filter->a1, filter->a2, omega);
    return 20 * log10(top / bottom);
}

/* Transposed Direct Form II: two delays, where the difference equation as written has four. */
double biquad_step(const biquad *filter, biquad_state *state, double x) {
    const double y = filter->b0 * x + state->s1;
    state->s1 = filter->b1 * x - filter->a1 * y + state->s2;
    state->s2 = filter->b2 * x - filter->a2 * y;
    return y;
}

void biquad_process(const biquad *sections, biquad_state *states, size_t section_count,
                    const float *input, float *output, size_t sample_count) {
    for (size_t n = 0; n < sample_count; n++) {
        double x = input[n];
        for (size_t k = 0; k < section_count; k++) x = biquad_step(&sections[k], &states[k], x);
        output[n] = (float)x;
    }
    /* A dying tail ends in denormal numbers, which many processors handle very slowly. */
    for (size_t k = 0; k < section_count; k++) {
        if (fabs(states[k].s1) + fabs(states[k].s2) < 1e-30) states[k] = (biquad_state){0, 0};
    }
}

/*
 * A small biquad library in C99, from Biquad Notebook. MIT licence.
 *
 * Every filter here computes
 *
 *     y[n] = b0*x[n] + b1*x[n-1] + b2*x[n-2] - a1*y[n-1] - a2*y[n-2]
 *
 * so feedback is subtracted and a0 is 1, as in SciPy and MATLAB. Frequencies are in hertz and
 * gains in decibels. Nothing allocates memory or keeps global state.
 */
#ifndef BIQUAD_H
#define BIQUAD_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The Q of the flattest low-pass or high-pass: the square root of 1/2. */
#define BIQUAD_FLAT_Q 0.70710678118654752440

/* Doubles, because floats move the poles of a low filter by enough to hear. */
typedef struct {
    double b0, b1, b2, a1, a2;
} biquad;

/* What a section remembers. Keep one for each section of each channel, and start it at {0, 0}. */
typedef struct {
    double s1, s2;
} biquad_state;

typedef enum {
    BIQUAD_LOWPASS,
    BIQUAD_HIGHPASS,
    BIQUAD_BANDPASS, /* 0 dB at its peak */
    BIQUAD_NOTCH,
    BIQUAD_ALLPASS,
    BIQUAD_PEAKING,
    BIQUAD_LOWSHELF,
    BIQUAD_HIGHSHELF
} biquad_type;

/*
 * Designs one of the eight Audio EQ Cookbook filters. Only peaks and shelves use gain_db.
 * Returns false, and leaves *filter alone, unless 0 < frequency < sample_rate / 2, q > 0 and
 * every coefficient comes out finite.
 */
bool biquad_design(biquad *filter, biquad_type type, double frequency, double sample_rate,
                   double q, double gain_db);

/*
 * Designs a Butterworth BIQUAD_LOWPASS or BIQUAD_HIGHPASS, 3 dB down at frequency.
 * sections needs room for (order + 1) / 2. Returns that count, or 0 for a bad argument.
 */
size_t biquad_butterworth(biquad *sections, biquad_type type, unsigned order, double frequency,
                          double sample_rate);

/* Whether both poles lie inside the unit circle. */
bool biquad_is_stable(const biquad *filter);

/* The gain of one section at a frequency. The gains of sections in series add. */
double biquad_gain_db(const biquad *filter, double frequency, double sample_rate);

/* One sample in, one sample out. */
double biquad_step(const biquad *filter, biquad_state *state, double x);

/* Runs a block through sections in series. The output may be the same array as the input. */
void biquad_process(const biquad *sections, biquad_state *states, size_t section_count,
                    const float *input, float *output, size_t sample_count);

#ifdef __cplusplus
}
#endif

#endif

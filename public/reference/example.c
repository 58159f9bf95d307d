/*
 * A three-band equalizer, from Biquad Notebook. MIT licence.
 *
 *     cc -std=c99 -O2 example.c biquad.c -lm -o example && ./example
 *
 * It plays sines through the equalizer, and prints the gain that the formula predicts beside the
 * gain that comes out.
 */
#include <math.h>
#include <stdio.h>

#include "biquad.h"

enum { SAMPLE_RATE = 48000, BANDS = 3, BLOCK = 480 };

static const double PI = 3.14159265358979323846;

/* Plays two seconds in blocks, as a sound card would ask for them, and listens to the second. */
static double measure_gain_db(const biquad *bands, double frequency) {
    biquad_state states[BANDS] = {{0, 0}};
    double energy = 0;

    for (long start = 0; start < 2L * SAMPLE_RATE; start += BLOCK) {
        float block[BLOCK];
        for (int n = 0; n < BLOCK; n++) {
            block[n] = (float)sin(2 * PI * frequency * (double)(start + n) / SAMPLE_RATE);
        }
        biquad_process(bands, states, BANDS, block, block, BLOCK);
        if (start < SAMPLE_RATE) continue; /* The filters are still settling. */
        for (int n = 0; n < BLOCK; n++) energy += (double)block[n] * block[n];
    }
    /* The mean square of the input is 1/2. */
    return 10 * log10(energy / SAMPLE_RATE / 0.5);
}

int main(void) {
    biquad bands[BANDS];
    if (!biquad_design(&bands[0], BIQUAD_LOWSHELF, 200, SAMPLE_RATE, BIQUAD_FLAT_Q, 6) ||
        !biquad_design(&bands[1], BIQUAD_PEAKING, 1000, SAMPLE_RATE, 1, -4) ||
        !biquad_design(&bands[2], BIQUAD_HIGHSHELF, 5000, SAMPLE_RATE, BIQUAD_FLAT_Q, 3)) {
        fputs("Each frequency must be between 0 and half the sample rate, and each Q above 0.\n",
              stderr);
        return 1;
    }

    const double frequencies[] = {30, 100, 300, 1000, 3000, 10000, 18000};
    printf("%8s %14s %14s\n", "Hz", "predicted dB", "measured dB");
    for (size_t i = 0; i < sizeof frequencies / sizeof frequencies[0]; i++) {
        double predicted = 0;
        for (int k = 0; k < BANDS; k++) {
            predicted += biquad_gain_db(&bands[k], frequencies[i], SAMPLE_RATE);
        }
        const double measured = measure_gain_db(bands, frequencies[i]);
        printf("%8.0f %14.4f %14.4f\n", frequencies[i], predicted, measured);
    }
    return 0;
}

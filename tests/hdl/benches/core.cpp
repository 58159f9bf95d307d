// Runs eq_core under Verilator, as rudely as its ports allow: junk on every input that should be
// ignored, random waits or none, and resets in the middle of a frame.
// usage: core IN OUT SEED. IN holds a Frame of int32 for each frame; OUT gets an Answer for each.
#include <cstdio>
#include <cstdlib>
#include <random>

#include "Veq_core.h"

struct Frame { int32_t reset, low, mid, high, left, right; };
struct Answer { int32_t left, right, clocks; };

static std::mt19937 dice;
static Veq_core* core;

static void fail(const char* why) {
  std::fprintf(stderr, "%s\n", why);
  std::exit(1);
}

static Frame junk() {
  auto any = [] { return int32_t(dice()); };
  return {0, any(), any(), any(), any(), any()};
}

// One clock. `frame` is shown only if the core is ready for it. Returns whether it was taken.
static bool tick(bool reset, bool offer, const Frame& frame) {
  core->clk = 0;
  core->rst = reset;
  core->in_valid = offer;
  core->eval();
  const bool taken = offer && core->in_ready;
  if (taken && reset) fail("in_ready was high during reset");
  const Frame shown = taken ? frame : junk();
  core->knob_low = shown.low;
  core->knob_mid = shown.mid;
  core->knob_high = shown.high;
  core->in_left = shown.left & 0xffffff;
  core->in_right = shown.right & 0xffffff;
  core->eval();
  core->clk = 1;
  core->eval();
  return taken;
}

static int32_t from24Bits(uint32_t bits) { return int32_t(bits << 8) >> 8; }

int main(int, char** argv) {
  dice.seed(std::atoi(argv[3]));
  Verilated::randReset(2);  // registers and RAM wake up full of junk too
  Verilated::randSeed(std::atoi(argv[3]));
  core = new Veq_core;
  std::FILE* in = std::fopen(argv[1], "rb");
  std::FILE* out = std::fopen(argv[2], "wb");

  tick(true, false, junk());
  Frame frame;
  while (std::fread(&frame, sizeof frame, 1, in) == 1) {
    if (frame.reset) {
      for (int clocks = dice() % 120; clocks > 0; clocks--) tick(false, true, junk());
      tick(true, true, junk());
      if (core->out_valid) fail("out_valid was high after reset");
    }
    for (int idle = dice() % 2 ? 0 : dice() % 8; idle > 0; idle--) {
      tick(false, false, frame);
      if (core->out_valid) fail("out_valid came with no frame taken");
    }
    for (int waited = 0; !tick(false, true, frame); waited++) {
      if (waited > 256 || core->out_valid) fail("the core would not take a frame");
    }
    int clocks = 1;
    for (const bool pester = dice() % 2; !core->out_valid; clocks++) {
      if (tick(false, pester, junk())) fail("a frame was taken before the last was answered");
      if (clocks >= 256) fail("no answer in 256 clocks");
    }
    const Answer answer = {from24Bits(core->out_left), from24Bits(core->out_right), clocks};
    std::fwrite(&answer, sizeof answer, 1, out);
  }
  return std::fclose(out);
}

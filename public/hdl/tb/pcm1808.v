// The digital side of a PCM1808 ADC as an I2S slave (MD0, MD1 and FMT low), after TI's SLES177A.
// It stops the simulation if its timing is broken. The real chip is also mute for a while at first.
`timescale 1ns / 1ps

module pcm1808 (
    input  wire        scki, bck, lrck,
    output reg         dout = 0,
    input  wire [23:0] left, right  // sampled as lrck falls
);
    localparam real LRCK_SETUP = 50, LRCK_HOLD = 10, LRCK_PERIOD = 10_000, DOUT_DELAY = 40;

    realtime scki_rose = 0, scki_period = 0, bck_moved = 0, bck_rose = 0;
    realtime lrck_moved = 0, frame_began = 0;
    integer  system_clocks = 0, bit_clocks = 0;
    reg      running = 0, side = 1;
    reg [23:0] held_left, held_right, word = 0;

    task require(input met, input [8*48-1:0] rule);
        if (running && met !== 1) $fatal(1, "FAIL: PCM1808 needs %0s", rule);
    endtask

    always @(posedge scki) begin
        scki_period = $realtime - scki_rose;
        scki_rose   = $realtime;
    end

    always @(negedge scki) system_clocks = system_clocks + 1;

    always @(bck) begin
        require($realtime - bck_moved >= 1.5 * scki_period, "BCK pulses of 1.5 system clocks");
        bck_moved = $realtime;
    end

    always @(lrck) begin
        require($realtime - bck_rose >= LRCK_HOLD, "LRCK held after BCK rises");
        lrck_moved = $realtime;
    end

    always @(negedge lrck) begin
        require(system_clocks == 256, "256 system clocks a frame");
        require(bit_clocks == 64, "64 bit clocks a frame");
        require($realtime - frame_began >= LRCK_PERIOD, "frames of at least 10 us");
        {held_left, held_right} = {left, right};
        {system_clocks, bit_clocks} = 0;
        frame_began = $realtime;
        running = 1;
    end

    always @(posedge bck) begin
        require($realtime - lrck_moved >= LRCK_SETUP, "LRCK set up before BCK rises");
        bck_rose   = $realtime;
        bit_clocks = bit_clocks + 1;
        if (running && lrck != side) word = lrck ? held_right : held_left;
        side = lrck;
    end

    // Unknown until the latest moment that the datasheet allows, to catch a reader that is early.
    always @(negedge bck) begin
        dout <= 1'bx;
        dout <= #(DOUT_DELAY) word[23];
        word = word << 1;
    end
endmodule

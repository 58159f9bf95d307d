// The digital side of a PCM5102A DAC set to I2S (FMT low), after TI's SLAS764B and SLAS859C.
// It stops the simulation if its timing is broken.
`timescale 1ns / 1ps

module pcm5102a (
    input  wire        sck, bck, lrck, din,
    output reg  [31:0] left, right,  // it takes up to 32 bits, so what follows the 24th is heard
    output integer     frames        // goes up when both words of a frame are in
);
    localparam real BCK_PERIOD = 40, BCK_PULSE = 16, SETUP = 8, HOLD = 8;

    realtime bck_moved = 0, bck_rose = 0, input_moved = 0;
    integer  system_clocks = 0, bits = 0;
    reg      running = 0, side = 1, heard_left = 0;
    reg [31:0] word;

    initial frames = 0;

    task require(input met, input [8*48-1:0] rule);
        if (running && met !== 1) $fatal(1, "FAIL: PCM5102A needs %0s", rule);
    endtask

    always @(negedge sck) system_clocks = system_clocks + 1;

    always @(negedge lrck) begin
        require(system_clocks == 256, "SCK in step with LRCK");
        system_clocks = 0;
        running = 1;
    end

    always @(bck) begin
        require($realtime - bck_moved >= BCK_PULSE, "longer BCK pulses");
        bck_moved = $realtime;
    end

    always @(lrck or din) begin
        require($realtime - bck_rose >= HOLD, "LRCK and DIN held after BCK rises");
        input_moved = $realtime;
    end

    always @(posedge bck) begin
        require($realtime - bck_rose >= BCK_PERIOD, "a slower BCK");
        require($realtime - input_moved >= SETUP, "LRCK and DIN set up before BCK rises");
        bck_rose = $realtime;
        word = {word[30:0], din};
        bits = bits + 1;
        // In I2S the first bit after an edge of LRCK is the last of the word before.
        if (running && lrck != side) begin
            if (lrck) {left, heard_left} = {word, 1'b1};
            else      right = word;
            if (heard_left) require(bits == 32, "32 bit clocks a word");
            if (heard_left && !lrck) frames = frames + 1;
            bits = 0;
            side = lrck;
        end
    end
endmodule

// An MCP3008 ADC with three channels wired, after Microchip's DS21295D, with the limits for 2.7 V.
// It stops the simulation if its timing is broken.
`timescale 1ns / 1ps

module mcp3008 (
    input  wire       cs_n, clk, din,
    output reg        dout = 1'bz,
    input  wire [9:0] ch0, ch1, ch2
);
    localparam real CLK_PERIOD = 1e9 / 1.35e6, CLK_PULSE = 125, CS_SETUP = 100, CS_HIGH = 270;
    localparam real DIN_SETUP = 50, DIN_HOLD = 50, DOUT_DELAY = 200;

    realtime clk_moved = 0, clk_rose = 0, cs_moved = 0, din_moved = 0;
    integer  clocks = 0;  // rising edges, counting the start bit's as the first
    reg      was_high = 0;
    reg [3:0]  command;
    reg [10:0] answer;

    task require(input met, input [8*48-1:0] rule);
        if (cs_n === 0 && met !== 1) $fatal(1, "FAIL: MCP3008 needs %0s", rule);
    endtask

    always @(cs_n) begin
        require(was_high && $realtime - cs_moved >= CS_HIGH, "CS high between conversions");
        was_high = cs_n === 1;
        cs_moved = $realtime;
        clocks   = 0;
        dout    <= 1'bz;
    end

    always @(clk) begin
        require($realtime - clk_moved >= CLK_PULSE, "longer clock pulses");
        clk_moved = $realtime;
    end

    always @(din) begin
        require($realtime - clk_rose >= DIN_HOLD, "DIN held after the clock rises");
        din_moved = $realtime;
    end

    always @(posedge clk) if (cs_n === 0) begin
        require($realtime - clk_rose >= CLK_PERIOD, "a slower clock");
        require($realtime - cs_moved >= CS_SETUP, "CS low before the clock rises");
        require($realtime - din_moved >= DIN_SETUP, "DIN set up before the clock rises");
        clk_rose = $realtime;
        if (clocks > 0 || din) clocks = clocks + 1;
        if (clocks >= 2 && clocks <= 5) command = {command[2:0], din};
    end

    // Sampling ends as the sixth clock falls. Then come a null bit and the result, highest bit first.
    always @(negedge clk) if (cs_n === 0 && clocks >= 6 && clocks <= 16) begin
        if (clocks == 6) begin
            require(command >= 4'b1000 && command <= 4'b1010, "a wired channel, single-ended");
            answer = {1'b0, command[1] ? ch2 : command[0] ? ch1 : ch0};
        end
        dout <= 1'bx;
        dout <= #(DOUT_DELAY) answer[16 - clocks];
    end
endmodule

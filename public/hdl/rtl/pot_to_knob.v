// Turns the noisy 10-bit readings of a potentiometer into a steady code from 0 to 128.
`default_nettype none

module pot_to_knob (
    input  wire       clk,
    input  wire       rst,
    input  wire       fresh,  // `reading` is new, and is this potentiometer's
    input  wire [9:0] reading,
    output wire [7:0] knob
);
    // #region hysteresis
    // Like a loose gear: the position follows only when the reading pushes it from PLAY away.
    localparam signed [10:0] PLAY = 3;

    reg         [9:0]  position;
    wire signed [10:0] gap = {1'b0, reading} - {1'b0, position};

    always @(posedge clk)
        if (rst)                       position <= 10'd512;
        else if (fresh && gap > PLAY)  position <= reading - PLAY[9:0];
        else if (fresh && gap < -PLAY) position <= reading + PLAY[9:0];
    // #endregion

    // #region detent
    // Each half of the turn is cut into 72 notches. Notches 0 to 3 all mean the centre and 67 to 71
    // all mean the end, so that flat is easy to find and a worn track still reaches its limits.
    wire       upper    = position[9];
    wire [8:0] distance = upper ? position[8:0] : ~position[8:0];
    wire [9:0] scaled   = {1'b0, distance} + {4'd0, distance[8:3]};
    wire [9:0] notch    = scaled >> 3;
    wire [7:0] steps    = notch <= 3 ? 8'd0 : notch >= 67 ? 8'd64 : notch[7:0] - 8'd3;

    assign knob = upper ? 8'd64 + steps : 8'd64 - steps;
    // #endregion
endmodule

`default_nettype wire

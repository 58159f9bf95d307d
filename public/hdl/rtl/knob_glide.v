// Walks a code toward its knob. Swapping in distant coefficients at once would be heard as a thump.
`default_nettype none

module knob_glide (
    input  wire       clk,
    input  wire       rst,
    input  wire       move,  // take one step now
    input  wire [7:0] knob,
    output reg  [7:0] code   // 0 to 128
);
    // #region glide
    always @(posedge clk)
        if (rst)                                    code <= 8'd64;
        else if (move && knob > code && code < 128) code <= code + 8'd1;
        else if (move && knob < code)               code <= code - 8'd1;
    // #endregion
endmodule

`default_nettype wire

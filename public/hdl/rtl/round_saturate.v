// Makes a wide number narrow: the only place where the equalizer loses anything.
`default_nettype none

module round_saturate #(
    parameter IN_BITS      = 34,
    parameter DROPPED_BITS = 6,   // fraction bits to round away
    parameter OUT_BITS     = 24
) (
    input  wire signed [IN_BITS-1:0]  wide,
    output wire signed [OUT_BITS-1:0] narrow
);
    localparam KEPT_BITS = IN_BITS - DROPPED_BITS;

    // #region round-saturate
    // The highest dropped bit is worth one half, so adding it rounds to the nearest.
    wire               half    = wide[DROPPED_BITS-1];
    wire [KEPT_BITS:0] kept    = {wide[IN_BITS-1], wide[IN_BITS-1:DROPPED_BITS]};
    wire [KEPT_BITS:0] rounded = kept + {{KEPT_BITS{1'b0}}, half};

    // It fits if the bits to be cut off are all copies of the new sign bit.
    wire [KEPT_BITS:OUT_BITS-1] top = rounded[KEPT_BITS:OUT_BITS-1];
    wire fits     = &top || ~|top;
    wire negative = rounded[KEPT_BITS];

    assign narrow = fits ? rounded[OUT_BITS-1:0] : {negative, {(OUT_BITS-1){!negative}}};
    // #endregion
endmodule

`default_nettype wire

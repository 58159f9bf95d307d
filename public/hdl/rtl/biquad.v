// One Direct Form II section on one multiplier, in eight clocks:
//
//     w = x - a1*w1 - a2*w2
//     y = b0*w + b1*w1 + b2*w2
//
// A term takes three clocks (fetch, multiply, add), and three terms are under way at once.
`default_nettype none

module biquad #(
    parameter COEF_BITS          = 24,
    parameter COEF_FRACTION_BITS = 21,
    parameter SIGNAL_BITS        = 34,
    parameter STATE_BITS         = 42
) (
    input  wire                          clk,
    input  wire        [2:0]             step,
    output reg         [2:0]             fetch,        // asks the ROM for a coefficient,
    input  wire signed [COEF_BITS-1:0]   coefficient,  // which comes one clock later
    input  wire signed [SIGNAL_BITS-1:0] x,
    input  wire signed [STATE_BITS-1:0]  w1, w2,
    output reg  signed [STATE_BITS-1:0]  w,            // ready after step 4
    output reg  signed [SIGNAL_BITS-1:0] y             // ready after step 7
);
    localparam [2:0] B0 = 0, B1 = 1, B2 = 2, A1 = 3, A2 = 4;

    // Two more bits than any term, so that three terms cannot overflow.
    localparam SUM_BITS = (STATE_BITS > SIGNAL_BITS ? STATE_BITS : SIGNAL_BITS) + COEF_BITS + 2;
    localparam PRODUCT_BITS = STATE_BITS + COEF_BITS;

    reg signed [STATE_BITS-1:0]   operand;
    reg signed [PRODUCT_BITS-1:0] product;
    reg signed [SUM_BITS-1:0]     sum;

    // Both at the width of the sum, with their binary points in line.
    wire signed [SUM_BITS-1:0] term = {{(SUM_BITS-PRODUCT_BITS){product[PRODUCT_BITS-1]}}, product};
    wire signed [SUM_BITS-1:0] x_term =
        {{(SUM_BITS-SIGNAL_BITS){x[SIGNAL_BITS-1]}}, x} <<< COEF_FRACTION_BITS;

    // #region schedule
    always @*
        case (step)
            0:       fetch = A1;
            1:       fetch = A2;
            2:       fetch = B2;
            3:       fetch = B1;
            default: fetch = B0;  // last, because it has to wait for the new w
        endcase

    always @*
        case (step)
            1, 4:    operand = w1;
            2, 3:    operand = w2;
            default: operand = w;
        endcase

    always @(posedge clk)
        product <= coefficient * operand;

    always @(posedge clk)
        case (step)
            1:       sum <= x_term;
            2, 3:    sum <= sum - term;  // a1*w1, then a2*w2
            4:       sum <= term;        // b2*w2
            5, 6:    sum <= sum + term;  // b1*w1, then b0*w
            default: ;
        endcase
    // #endregion

    // #region store
    wire signed [STATE_BITS-1:0]  sum_as_w;
    wire signed [SIGNAL_BITS-1:0] sum_as_y;

    round_saturate #(.IN_BITS(SUM_BITS), .DROPPED_BITS(COEF_FRACTION_BITS), .OUT_BITS(STATE_BITS))
        to_w (.wide(sum), .narrow(sum_as_w));
    round_saturate #(.IN_BITS(SUM_BITS), .DROPPED_BITS(COEF_FRACTION_BITS), .OUT_BITS(SIGNAL_BITS))
        to_y (.wide(sum), .narrow(sum_as_y));

    always @(posedge clk)
        if (step == 4) w <= sum_as_w;

    always @(posedge clk)
        if (step == 7) y <= sum_as_y;
    // #endregion
endmodule

`default_nettype wire

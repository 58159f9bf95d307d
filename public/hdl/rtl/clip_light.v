// Lights when a sample is at either limit, and stays lit for long enough to be seen.
`default_nettype none

module clip_light (
    input  wire        clk,
    input  wire        rst,
    input  wire        valid,
    input  wire [23:0] left, right,
    output wire        lit
);
    localparam [23:0] HIGHEST = 24'h7fffff, LOWEST = 24'h800000;

    wire clipped = left == HIGHEST || left == LOWEST || right == HIGHEST || right == LOWEST;

    reg [11:0] frames_left;  // 85 ms at 48 kHz
    always @(posedge clk)
        if (rst)                   frames_left <= 0;
        else if (valid && clipped) frames_left <= 12'd4095;
        else if (valid && lit)     frames_left <= frames_left - 12'd1;

    assign lit = frames_left != 0;
endmodule

`default_nettype wire

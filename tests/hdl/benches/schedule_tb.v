// Runs one section, and prints its registers as each step begins.
module schedule_tb;
    reg                clk = 0;
    reg         [2:0]  step = 0;
    wire        [2:0]  fetch;
    reg  signed [23:0] coefficient;
    wire signed [41:0] w;
    wire signed [33:0] y;

    always #1 clk = !clk;

    // b0 to a2 are 11 to 15, in quarters.
    biquad #(.COEF_FRACTION_BITS(2)) biquad (
        .clk(clk), .step(step), .fetch(fetch), .coefficient(coefficient),
        .x(34'd100_000), .w1(42'd400), .w2(42'd28), .w(w), .y(y));

    always @(posedge clk) begin
        $display("%0d %0d %0d %0d %0d", fetch, biquad.product, biquad.sum, w, y);
        coefficient <= 11 + fetch;
        step <= step + 1;
    end

    initial #18 $finish;
endmodule

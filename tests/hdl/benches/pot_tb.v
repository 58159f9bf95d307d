// Gives pot_to_knob each reading in script.txt, and prints the knob after each.
module pot_tb;
    reg        clk = 0, rst = 1;
    reg  [9:0] reading = 0;
    wire [7:0] knob;

    always #1 clk = !clk;

    pot_to_knob pot (.clk(clk), .rst(rst), .fresh(1'b1), .reading(reading), .knob(knob));

    integer script;
    initial begin
        script = $fopen("script.txt", "r");
        @(posedge clk) @(negedge clk) rst = 0;
        while ($fscanf(script, "%d", reading) == 1) @(negedge clk) $display("%0d", knob);
        $finish;
    end
endmodule

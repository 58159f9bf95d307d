// Sends one pair of samples over and over, and prints lrck and the data as bck rises.
module i2s_tb;
    reg  clk = 0, rst = 1;
    wire bck, lrck, data;

    always #1 clk = !clk;

    i2s_master master (
        .clk(clk), .rst(rst), .bck(bck), .lrck(lrck), .adc_data(1'b0), .dac_data(data),
        .dac_left(24'h9a3c51), .dac_right(24'h47e0b3));

    initial begin
        #4 rst = 0;
        repeat (2) @(negedge lrck);
        repeat (64) @(posedge bck) $display("%0d %0d", lrck, data);
        $finish;
    end
endmodule

// eq_top among its three chips, driven by script.txt. Each line gives the reset button, the three
// potentiometers, a sample for both channels and a number of frames to wait. After each wait it
// prints the knobs, the LED and the DAC's left word.
`timescale 1ns / 1ps

module controls_tb;
    reg         clk = 0, reset_n = 1;
    reg  [9:0]  ch0, ch1, ch2;
    reg  [23:0] sample;
    wire        sck, bck, lrck, adc_data, dac_data, cs_n, spi_clk, mosi, miso, clip_led_n;
    wire [31:0] left;

    always #40.69 clk = !clk;

    eq_top top (
        .clk(clk), .reset_n(reset_n), .clip_led_n(clip_led_n),
        .i2s_sck(sck), .i2s_bck(bck), .i2s_lrck(lrck),
        .i2s_adc_data(adc_data), .i2s_dac_data(dac_data),
        .spi_cs_n(cs_n), .spi_clk(spi_clk), .spi_mosi(mosi), .spi_miso(miso));
    pcm1808 adc (.scki(sck), .bck(bck), .lrck(lrck), .dout(adc_data), .left(sample), .right(sample));
    pcm5102a dac (.sck(sck), .bck(bck), .lrck(lrck), .din(dac_data), .left(left));
    mcp3008 pots (.cs_n(cs_n), .clk(spi_clk), .din(mosi), .dout(miso), .ch0(ch0), .ch1(ch1), .ch2(ch2));

    // A reset stops the clocks, which the real converters ride out by muting.
    always @(clk) if (top.rst) {adc.running, dac.running, dac.heard_left} = 0;

    integer script, frames;
    initial begin
        script = $fopen("script.txt", "r");
        while ($fscanf(script, "%d %d %d %d %d %d", reset_n, ch0, ch1, ch2, sample, frames) == 6) begin
            repeat (256 * frames) @(negedge clk);
            $display("%0d %0d %0d %0d %0d", top.knob_low, top.knob_mid, top.knob_high, !clip_led_n,
                     $signed(left[31:8]));
        end
        $finish;
    end
endmodule

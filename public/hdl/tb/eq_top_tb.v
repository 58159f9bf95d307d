// Plays the test vectors through the pins of eq_top, with models of the three chips around it.
// It runs from power-on up to the vectors' first reset.
`timescale 1ns / 1ps

module eq_top_tb;
    parameter real CLOCK_MHZ = 12.288;
    localparam DELAY_FRAMES = 2;  // from the ADC's pin to the DAC's

    reg  clk = 0;
    wire sck, bck, lrck, adc_data, dac_data, cs_n, spi_clk, mosi, miso, clip_led_n;

    always #(500 / CLOCK_MHZ) clk = !clk;

    eq_top top (
        .clk(clk), .reset_n(1'b1), .clip_led_n(clip_led_n),
        .i2s_sck(sck), .i2s_bck(bck), .i2s_lrck(lrck),
        .i2s_adc_data(adc_data), .i2s_dac_data(dac_data),
        .spi_cs_n(cs_n), .spi_clk(spi_clk), .spi_mosi(mosi), .spi_miso(miso));

    vector_file played (), heard ();

    // Where to turn a potentiometer to get a code: the middle of its notch.
    function [9:0] position(input [7:0] code);
        if (code >= 128)     position = 1023;
        else if (code > 64)  position = 512 + (64 * (code - 64 + 3) + 8) / 9 + 3;
        else if (code == 64) position = 512;
        else if (code > 0)   position = 511 - (64 * (64 - code + 3) + 8) / 9 - 3;
        else                 position = 0;
    endfunction

    wire [31:0] left, right, frames;

    pcm1808 adc (
        .scki(sck), .bck(bck), .lrck(lrck), .dout(adc_data),
        .left(played.in_left), .right(played.in_right));
    pcm5102a dac (
        .sck(sck), .bck(bck), .lrck(lrck), .din(dac_data),
        .left(left), .right(right), .frames(frames));
    // The vectors turn knobs just after a step of the glide, so the reader has 15 frames to notice.
    mcp3008 pots (
        .cs_n(cs_n), .clk(spi_clk), .din(mosi), .dout(miso),
        .ch0(position(played.low)), .ch1(position(played.mid)), .ch2(position(played.high)));

    initial begin
        played.open;
        played.next;
        repeat (played.frames - 1) @(negedge lrck) #1 played.next;
    end

    integer frame = 0;
    integer last_clip = -1_000_000;

    task check_light;
        begin
            if (left[31:8] == 24'h7fffff || left[31:8] == 24'h800000 ||
                right[31:8] == 24'h7fffff || right[31:8] == 24'h800000) last_clip = frame;
            if (frame - last_clip < 4000 && clip_led_n !== 0)
                $fatal(1, "FAIL: the clip light is off at frame %0d", frame);
        end
    endtask

    initial begin
        heard.open;
        heard.next;
        while (frame == 0 || (frame < heard.frames && !heard.reset)) begin
            wait (frames == frame + 1 + DELAY_FRAMES) #1;
            heard.check(frame, left[31:8], right[31:8]);
            if ({left[7:0], right[7:0]} !== 0) $fatal(1, "FAIL: stray bits after frame %0d", frame);
            check_light;
            frame = frame + 1;
            if (frame < heard.frames) heard.next;
        end
        $display("PASS: %0d frames match the model through the pins, %0d frames late",
                 frame, DELAY_FRAMES);
        $finish;
    end

    initial begin
        #1 repeat (heard.frames + 10) #(256_000 / CLOCK_MHZ);
        $fatal(1, "FAIL: the DAC got only %0d frames", frames);
    end
endmodule

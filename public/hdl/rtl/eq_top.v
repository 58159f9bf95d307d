// The equalizer on a board: PCM1808 -> eq_core -> PCM5102A, with three potentiometers on an MCP3008.
`default_nettype none

module eq_top (
    input  wire clk,           // 256 times the sample rate
    input  wire reset_n,       // a button; may be left open
    output wire i2s_sck,       // these three go to both converters
    output wire i2s_bck,
    output wire i2s_lrck,
    input  wire i2s_adc_data,
    output wire i2s_dac_data,
    output wire spi_cs_n,
    output wire spi_clk,
    output wire spi_mosi,
    input  wire spi_miso,
    output wire clip_led_n
);
    // Two registers bring the button into step with the clock. They wake up as if it were pressed,
    // and reset lasts 255 clocks longer, while the block RAM wakes up too.
    reg [1:0] released = 0;
    reg [7:0] waited   = 0;
    wire      rst      = waited != 255;

    always @(posedge clk)
        released <= {released[0], reset_n};

    always @(posedge clk)
        if (!released[1]) waited <= 0;
        else if (rst)     waited <= waited + 8'd1;

    // #region pots
    wire       done;
    wire [1:0] channel;
    wire [9:0] reading;
    wire [7:0] knob_low, knob_mid, knob_high;

    mcp3008_reader reader (
        .clk(clk), .rst(rst), .cs_n(spi_cs_n), .sclk(spi_clk), .mosi(spi_mosi), .miso(spi_miso),
        .done(done), .channel(channel), .reading(reading));

    pot_to_knob
        low  (.clk(clk), .rst(rst), .fresh(done && channel == 0), .reading(reading), .knob(knob_low)),
        mid  (.clk(clk), .rst(rst), .fresh(done && channel == 1), .reading(reading), .knob(knob_mid)),
        high (.clk(clk), .rst(rst), .fresh(done && channel == 2), .reading(reading), .knob(knob_high));
    // #endregion

    // #region audio
    wire        exchange, out_valid;
    wire        unused_ready;  // the core is always done long before the next frame
    wire [23:0] in_left, in_right, out_left, out_right;

    assign i2s_sck = clk;

    i2s_master i2s (
        .clk(clk), .rst(rst), .bck(i2s_bck), .lrck(i2s_lrck),
        .adc_data(i2s_adc_data), .dac_data(i2s_dac_data), .exchange(exchange),
        .adc_left(in_left), .adc_right(in_right), .dac_left(out_left), .dac_right(out_right));

    eq_core core (
        .clk(clk), .rst(rst), .knob_low(knob_low), .knob_mid(knob_mid), .knob_high(knob_high),
        .in_valid(exchange), .in_ready(unused_ready), .in_left(in_left), .in_right(in_right),
        .out_valid(out_valid), .out_left(out_left), .out_right(out_right));
    // #endregion

    wire clipping;
    clip_light light (
        .clk(clk), .rst(rst), .valid(out_valid), .left(out_left), .right(out_right), .lit(clipping));
    assign clip_led_n = !clipping;
endmodule

`default_nettype wire

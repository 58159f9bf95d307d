// I2S to and from the converters. A frame is 256 clocks: 32 bit slots with lrck low for the left
// channel, then 32 for the right. A word fills slots 1 to 24, highest bit first. Data changes as
// bck falls, and is read as it rises.
`default_nettype none

module i2s_master (
    input  wire        clk,
    input  wire        rst,
    output wire        bck,
    output wire        lrck,
    input  wire        adc_data,
    output reg         dac_data,
    output wire        exchange,  // once a frame: the ADC's words are whole, the DAC's are taken
    output wire [23:0] adc_left, adc_right,
    input  wire [23:0] dac_left, dac_right
);
    // #region clocks
    // Every I2S clock is one bit of one counter.
    reg [7:0] count;
    always @(posedge clk)
        if (rst) count <= 8'd252;  // the last slot, so that the first frame is a whole one
        else     count <= count + 8'd1;

    assign     bck  = count[1];
    wire [4:0] slot = count[6:2];
    assign     lrck = count[7];

    wire bck_rises = count[1:0] == 1;
    wire bck_falls = count[1:0] == 3;
    // #endregion

    assign exchange = count == 240;  // in the empty slots after the right word

    // #region shift
    reg [47:0] received, to_send;

    always @(posedge clk)
        if (bck_rises && slot >= 1 && slot <= 24) received <= {received[46:0], adc_data};

    wire send = bck_falls && slot <= 23;  // the bit for the slot that is about to begin

    always @(posedge clk)
        if (rst)           to_send <= 0;
        else if (exchange) to_send <= {dac_left, dac_right};
        else if (send)     to_send <= to_send << 1;

    always @(posedge clk)
        if (rst)            dac_data <= 0;
        else if (bck_falls) dac_data <= send && to_send[47];
    // #endregion

    assign {adc_left, adc_right} = received;
endmodule

`default_nettype wire

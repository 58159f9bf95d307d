// Reads channels 0, 1 and 2 of an MCP3008 in turn, for ever, in SPI mode 0.
//
//     slot   0      1       2   3   4   5       6     7 ... 16   17
//     mosi   start  single  D2  D1  D0
//     miso                              sample  null  B9 ... B0
//     cs_n   low                                                 high
//
// A slot is 32 clocks: 384 kHz, where the chip allows 1.35 MHz at its lowest supply.
`default_nettype none

module mcp3008_reader (
    input  wire       clk,
    input  wire       rst,
    output reg        cs_n,
    output reg        sclk,
    output reg        mosi,
    input  wire       miso,
    output wire       done,     // for one clock, `reading` is that of `channel`
    output reg  [1:0] channel,
    output reg  [9:0] reading
);
    localparam [4:0] REST = 17;

    reg  [4:0] phase, slot;
    wire       slot_ends = phase == 31;
    wire       resting   = slot == REST;
    wire [4:0] command   = {3'b110, channel};

    assign done = resting && slot_ends;

    always @(posedge clk)
        if (rst) phase <= 0;
        else     phase <= phase + 5'd1;

    always @(posedge clk)
        if (rst || done)    slot <= 0;
        else if (slot_ends) slot <= slot + 5'd1;

    always @(posedge clk)
        if (rst)       channel <= 0;
        else if (done) channel <= channel == 2 ? 2'd0 : channel + 2'd1;

    // The pins come straight from registers, so that they cannot glitch.
    always @(posedge clk) cs_n <= rst || resting;
    always @(posedge clk) sclk <= !rst && !resting && phase[4];
    always @(posedge clk) mosi <= slot <= 4 && command[3'd4 - slot[2:0]];

    // All 17 bits go in as sclk rises. The last ten stay.
    always @(posedge clk)
        if (phase == 16 && !resting) reading <= {reading[8:0], miso};
endmodule

`default_nettype wire

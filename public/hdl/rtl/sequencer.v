// Three nested loops as counters: for each channel, for each band, for each of eight steps.
`default_nettype none

module sequencer (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_valid,
    output wire       in_ready,
    output wire       take,          // a frame comes in on this clock
    output reg        first_frame,   // no frame has ended since reset
    output reg        on_right,
    output reg  [1:0] band,
    output reg  [2:0] step,
    output wire       section_ends,
    output reg        left_ready,    // y holds the left channel's result
    output reg        right_ready,
    output reg        out_valid
);
    // #region loops
    reg busy;

    assign in_ready     = !rst && !busy && !right_ready;
    assign take         = in_valid && in_ready;
    assign section_ends = step == 7;
    wire   channel_ends = section_ends && band == 2;
    wire   frame_ends   = channel_ends && on_right;

    always @(posedge clk)
        if (rst || frame_ends) busy <= 0;
        else if (take)         busy <= 1;

    always @(posedge clk)
        if (rst)       step <= 0;
        else if (busy) step <= step + 3'd1;

    always @(posedge clk)
        if (rst || channel_ends) band <= 0;
        else if (section_ends)   band <= band + 2'd1;

    always @(posedge clk)
        if (rst)               on_right <= 0;
        else if (channel_ends) on_right <= !on_right;
    // #endregion

    always @(posedge clk)
        if (rst)             first_frame <= 1;
        else if (frame_ends) first_frame <= 0;

    always @(posedge clk) left_ready  <= !rst && channel_ends && !on_right;
    always @(posedge clk) right_ready <= !rst && frame_ends;
    always @(posedge clk) out_valid   <= !rst && right_ready;
endmodule

`default_nettype wire

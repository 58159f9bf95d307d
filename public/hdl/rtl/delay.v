// A delay of one frame for each of the six sections: what goes in on a section's turn comes out on
// its next. The words live in block RAM; as registers they would take 250 logic cells.
`default_nettype none

module delay #(
    parameter BITS = 42
) (
    input  wire            clk,
    input  wire            empty,    // a RAM cannot be reset, so until it is filled it reads as 0
    input  wire [2:0]      section,
    input  wire            write,
    input  wire [BITS-1:0] present,
    output wire [BITS-1:0] past      // one clock after `section` changes
);
    // #region delay
    reg [BITS-1:0] words [0:7];
    reg [BITS-1:0] word;

    always @(posedge clk)
        if (write) words[section] <= present;
        else       word <= words[section];

    assign past = empty ? 0 : word;
    // #endregion
endmodule

`default_nettype wire

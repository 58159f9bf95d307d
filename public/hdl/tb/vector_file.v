// Reads vectors.txt: the number of frames, and then one frame a line, in hex.
`timescale 1ns / 1ps

module vector_file;
    integer    frames;
    reg        reset;  // the core is reset before this frame
    reg [7:0]  low, mid, high;
    reg [23:0] in_left, in_right, out_left, out_right;

    integer file;

    task open;
        begin
            file = $fopen("tb/vectors.txt", "r");
            if (file == 0) $fatal(1, "FAIL: cannot open tb/vectors.txt");
            if ($fscanf(file, "%d frames", frames) != 1 || (frames > 0) !== 1)
                $fatal(1, "FAIL: tb/vectors.txt does not begin with its number of frames");
        end
    endtask

    task next;
        if ($fscanf(file, "%h %h %h %h %h %h %h %h",
                    reset, low, mid, high, in_left, in_right, out_left, out_right) != 8)
            $fatal(1, "FAIL: tb/vectors.txt is damaged or cut short");
    endtask

    task check(input integer frame, input [23:0] left, input [23:0] right);
        if (left !== out_left || right !== out_right)
            $fatal(1, "FAIL: frame %0d is %h %h, but the model gives %h %h",
                   frame, left, right, out_left, out_right);
    endtask
endmodule

// Plays the model's test vectors into eq_core, and stops at the first bit that differs.
`timescale 1ns / 1ps

module eq_core_tb;
    reg         clk = 0, rst = 0, in_valid = 0;
    reg  [7:0]  low, mid, high;
    reg  [23:0] in_left, in_right;
    wire        in_ready, out_valid;
    wire [23:0] out_left, out_right;

    always #40 clk = !clk;

    eq_core core (
        .clk(clk), .rst(rst), .knob_low(low), .knob_mid(mid), .knob_high(high),
        .in_valid(in_valid), .in_ready(in_ready), .in_left(in_left), .in_right(in_right),
        .out_valid(out_valid), .out_left(out_left), .out_right(out_right));

    vector_file vector ();

    integer frame, clocks, latency = 0;

    // Inputs change and outputs are read on falling edges, well away from the edges that count.
    task tick;
        begin
            @(negedge clk) clocks = clocks + 1;
            if (clocks > 256) $fatal(1, "FAIL: no answer to frame %0d in 256 clocks", frame);
        end
    endtask

    initial begin
        if ($test$plusargs("waves")) begin
            $dumpfile("build/eq_core.vcd");
            $dumpvars(0, core);
        end
        vector.open;
        // #region bench
        for (frame = 0; frame < vector.frames; frame = frame + 1) begin
            vector.next;
            clocks = 0;
            if (vector.reset) begin
                tick; rst = 1;
                tick; rst = 0;
                tick;
            end
            repeat (frame % 3) tick;  // idle clocks must make no difference
            while (in_ready !== 1) tick;

            {low, mid, high}    = {vector.low, vector.mid, vector.high};
            {in_left, in_right} = {vector.in_left, vector.in_right};
            in_valid = 1;
            clocks   = 0;
            tick;
            in_valid = 0;
            {low, mid, high, in_left, in_right} = 72'bx;  // the core must not look again

            while (out_valid !== 1) tick;
            vector.check(frame, out_left, out_right);
            if (clocks > latency) latency = clocks;
        end
        // #endregion
        $display("PASS: %0d frames match the model bit for bit, each in %0d clocks", frame, latency);
        $finish;
    end
endmodule

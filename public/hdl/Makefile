# make sim        check the core against the model's test vectors, in Icarus Verilog
# make sim-pins   the same through the pins, with models of the three chips
# make waves      make sim, and write build/eq_core.vcd
# make lint       Verilator's warnings
# make bitstream  build/eq_top.bin, with Yosys, nextpnr and icepack
# make program    write the bitstream to the board

RTL    := $(wildcard rtl/*.v)
DESIGN := $(RTL) rtl/eq_parameters.vh coefficients.hex
PCF    := icebreaker.pcf
MHZ    := $(shell sed -n 's/^set_frequency clk //p' $(PCF))

.PHONY: sim sim-pins waves lint bitstream program clean
.DELETE_ON_ERROR:

sim: build/eq_core_tb.vvp
	vvp -N $<

sim-pins: build/eq_top_tb.vvp
	vvp -N $<

waves: build/eq_core_tb.vvp
	vvp -N $< +waves

build/eq_core_tb.vvp: tb/eq_core_tb.v tb/vector_file.v $(DESIGN) | build
	iverilog -g2005 -s eq_core_tb -o $@ $(filter %.v,$^)

build/eq_top_tb.vvp: $(wildcard tb/*.v) $(DESIGN) $(PCF) | build
	iverilog -g2005 -s eq_top_tb -Peq_top_tb.CLOCK_MHZ=$(MHZ) -o $@ $(filter %.v,$^)

lint:
	verilator --lint-only -Wall --top-module eq_top $(RTL)

bitstream: build/eq_top.bin

build/eq_top.json: $(DESIGN) | build
	yosys -q -l build/yosys.log -p 'synth_ice40 -dsp -top eq_top -json $@' $(RTL)

# nextpnr fails if the design does not fit, or is too slow for the clock named in the .pcf file.
build/eq_top.asc: build/eq_top.json $(PCF)
	nextpnr-ice40 -q -l build/nextpnr.log --up5k --package sg48 --pcf $(PCF) --json $< --asc $@
	@grep -E 'ICESTORM_(LC|RAM|DSP): +[0-9]+/' build/nextpnr.log
	@grep 'Max frequency' build/nextpnr.log | grep -v PACKER | tail -n 1

build/eq_top.bin: build/eq_top.asc
	icepack $< $@

program: build/eq_top.bin
	iceprog $<

build:
	mkdir -p build

clean:
	rm -rf build

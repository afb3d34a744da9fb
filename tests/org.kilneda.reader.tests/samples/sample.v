module sample(input a, output y); assign y = !a; endmodule

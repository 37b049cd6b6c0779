package main

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/tagtrellis/tagtrellis/core"
	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// printTable prints rows in aligned columns.
func printTable(rows [][]string) {
	var aligned strings.Builder
	w := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for _, cell := range row {
			fmt.Fprint(w, spelling.OneLine(cell), "\t")
		}
		fmt.Fprintln(w)
	}
	w.Flush()
	for line := range strings.Lines(aligned.String()) {
		fmt.Fprintln(os.Stdout, strings.TrimRight(line, " \n"))
	}
}

func percent(share float64) string { return fmt.Sprintf("%.2f%%", 100*share) }

// probability writes eˣ to six digits, even where a float64 would underflow.
func probability(x core.Log) string {
	const safe = 700 // a float64 holds eˣ up to about here
	log := float64(x)
	if math.IsInf(log, -1) || math.Abs(log) < safe {
		return strconv.FormatFloat(math.Exp(log), 'g', 6, 64)
	}
	exponent := math.Floor(log / math.Ln10)
	mantissa := math.Exp(log - exponent*math.Ln10)
	return fmt.Sprintf("%.6ge%.0f", mantissa, exponent)
}

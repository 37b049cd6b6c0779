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
	if math.IsInf(float64(x), -1) || math.Abs(float64(x)) < 700 {
		return strconv.FormatFloat(math.Exp(float64(x)), 'g', 6, 64)
	}
	exponent := math.Floor(float64(x) / math.Ln10)
	return fmt.Sprintf("%.6ge%.0f", math.Exp(float64(x)-exponent*math.Ln10), exponent)
}

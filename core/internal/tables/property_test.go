package tables

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// written is a table of twentieths, to be written out in some shape.
type written struct {
	rows, columns []string
	counts        [][]int
}

func drawTable(t *rapid.T, rows, columns []string) written {
	w := written{rows: rows, columns: columns}
	for range rows {
		counts := make([]int, len(columns))
		for _, column := range rapid.SliceOfN(rapid.IntRange(0, len(columns)-1), 4, 4).Draw(t, "fifths") {
			counts[column] += 4
		}
		// No row is certain, so its logs have one base.
		counts[0]++
		counts[1] += 3
		w.counts = append(w.counts, counts)
	}
	return w
}

func (w written) transposed() written {
	flipped := written{rows: w.columns, columns: w.rows, counts: make([][]int, len(w.columns))}
	for _, row := range w.counts {
		for i, count := range row {
			flipped.counts[i] = append(flipped.counts[i], count)
		}
	}
	return flipped
}

type spelling func(twentieths int) string

func decimal(n int) string { return fmt.Sprint(float64(n) / 20) }

var spellings = []spelling{
	decimal,
	func(n int) string { return fmt.Sprintf("%d / 20", n) },
	func(n int) string { return fmt.Sprintf("%d %%", 5*n) },
	func(n int) string { return fmt.Sprintf("%d×10^-2", 5*n) },
	func(n int) string { return strings.Replace(fmt.Sprintf("%.2f", float64(n)/20), "0.00", "-", 1) },
	func(n int) string { return fmt.Sprintf("%.5f", math.Log(float64(n)/20)) },
	func(n int) string { return fmt.Sprintf("%.5f", math.Log10(float64(n)/20)) },
}

// layout is what stands before, between and after the cells of a row.
type layout struct{ before, between, after string }

var layouts = []layout{{"", " ", ""}, {"", "\t", ""}, {"", ",", ""}, {";", ";", ";"}, {"| ", " | ", " |"}, {"", " & ", ` \\`}, {"", "\u00a0", ""}}

func (w written) asText(l layout, corner string, spell spelling) string {
	text := l.before + corner + l.between + strings.Join(w.columns, l.between) + l.after + "\n"
	for i, name := range w.rows {
		text += l.before + name
		for _, count := range w.counts[i] {
			text += l.between + spell(count)
		}
		text += l.after + "\n"
	}
	return text
}

func (w written) asDict() string {
	text := "{\n"
	for i, name := range w.rows {
		text += fmt.Sprintf("  %q: {", name)
		for column, count := range w.counts[i] {
			if count > 0 {
				text += fmt.Sprintf("%q: %s, ", w.columns[column], decimal(count))
			}
		}
		text += "},\n"
	}
	return text + "}"
}

func (w written) asArray() string {
	text := "np.array(["
	for _, row := range w.counts {
		text += "["
		for _, count := range row {
			text += decimal(count) + ", "
		}
		text += "],\n"
	}
	return text + "])"
}

func (w written) addTo(numbers map[string]float64, sign string) {
	for i, name := range w.rows {
		for column, count := range w.counts[i] {
			if count > 0 {
				numbers[name+sign+w.columns[column]] = float64(count) / 20
			}
		}
	}
}

func drawNames(t *rapid.T, pools ...string) []string {
	pool := strings.Fields(rapid.SampledFrom(pools).Draw(t, "pool"))
	return pool[:rapid.IntRange(2, len(pool)).Draw(t, "count")]
}

func TestRandomTablesReadBackInEveryShape(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		states := drawNames(t, "HOT COLD Mild", "NNP MD VB JJ", "A B C", "S E I", "s1 s2 s3", "H L")
		symbols := drawNames(t, "1 2 3", "0 1 2", "the will end start back", "x y z", "é 雨 o'clock", "time flies table word")
		columns := states
		if rapid.Bool().Draw(t, "has an end") {
			columns = append(slices.Clone(states), Stop)
		}
		transitions := drawTable(t, append([]string{Start}, states...), columns)
		emissions := drawTable(t, states, symbols)
		want := map[string]float64{}
		transitions.addTo(want, " to ")
		emissions.addTo(want, " emits ")

		quoted := func(names []string) string { return `["` + strings.Join(names, `", "`) + `"]` }
		names := "states = " + quoted(states) + "\nsymbols = " + quoted(symbols)
		wantModel(t, names+"\nA = "+transitions.asArray()+"\nB = "+emissions.asArray(), want)

		transitions.rows[0] = rapid.SampledFrom([]string{"<S>", "π", "pi", "initial", "BOS", "q0", "Anfang"}).Draw(t, "start")
		if len(columns) > len(states) {
			columns[len(states)] = rapid.SampledFrom([]string{"END", "<E>", "EOS", "Ende"}).Draw(t, "end")
		}
		if rapid.Bool().Draw(t, "words as rows") {
			emissions = emissions.transposed()
		}
		wantModel(t, "trans_p = "+transitions.asDict()+"\nemit_p = "+emissions.asDict(), want)
		wantModel(t, `{"transitions": `+transitions.asDict()+`, "emissions": `+emissions.asDict()+"}", want)

		headings := rapid.SampledFrom([][2]string{{"", ""}, {"A", "B"}, {"Transition probabilities:", "Observation likelihoods"}}).Draw(t, "headings")
		corner := rapid.SampledFrom([]string{"", "state", "from/to"}).Draw(t, "corner")
		spell := spellings[rapid.IntRange(0, len(spellings)-1).Draw(t, "spelling")]
		for _, l := range layouts {
			first := headings[0] + "\n" + transitions.asText(l, corner, spell)
			second := headings[1] + "\n" + emissions.asText(l, corner, spell)
			wantModel(t, first+second, want)
			wantModel(t, second+"\n"+first, want)
		}
	})
}

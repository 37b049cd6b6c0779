package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tagtrellis/tagtrellis/core"
)

type explainCommand struct {
	taggerFlags
	JSON     bool   `help:"Print JSON, with every table, as natural logs but for the posteriors."`
	Log      bool   `help:"Print natural logs in place of probabilities."`
	All      bool   `help:"Print a row for every tag, not only the ten that matter most."`
	Cell     *pin   `placeholder:"WORD=TAG" help:"Open one cell, down to its counts. Words count from 0."`
	Quantity string `enum:"viterbi,forward,backward,posterior" default:"viterbi" help:"Which table to print, or to open a cell of: viterbi, forward, backward or posterior."`
	Input    string `enum:"text,tokens" default:"text" help:"text, or tokens if the sentence is already split by spaces."`
	pinFlags
	Sentence []string `arg:"" help:"One sentence."`
}

func (c *explainCommand) Run() error {
	model, tagger, err := c.open()
	if err != nil {
		return err
	}
	sentence := strings.Join(c.Sentence, " ")
	words := model.Words(sentence)
	if c.Input == "tokens" {
		words = strings.Fields(sentence)
	}
	e, err := tagger.Explain(words, core.ExplainOptions{Pins: c.pins()})
	if err != nil {
		return err
	}
	if c.Input == "text" {
		e.Notes = model.WordNotes(sentence)
	}
	for _, text := range e.Notes {
		note("%s", text)
	}
	if c.Cell != nil {
		return c.inspect(tagger, words)
	}
	if c.JSON {
		return printJSON(e)
	}
	if c.Quantity != "viterbi" {
		c.printSums(e, model.Info())
		return nil
	}
	c.printLattice(e, model.Info())
	if e.NoPath != nil {
		fmt.Println("\n" + describeNoPath(*e.NoPath))
	} else {
		c.printPath(e)
	}
	c.printRival(e)
	return nil
}

func (c *explainCommand) number(x core.Log) string {
	if c.Log {
		return strconv.FormatFloat(float64(x), 'f', 4, 64)
	}
	return probability(x)
}

// spellTags puts spaces between tags, and quotes round any that holds one.
func spellTags(tags ...string) string {
	spelt := slices.Clone(tags)
	for i, tag := range tags {
		if strings.ContainsFunc(tag, unicode.IsSpace) {
			spelt[i] = strconv.Quote(tag)
		}
	}
	return strings.Join(spelt, " ")
}

// rowsThatMatter returns the path's tags and the others that come closest to a column's best.
func (c *explainCommand) rowsThatMatter(e *core.Explanation, info core.Info) (rows []int) {
	if info.Tables != nil {
		for _, state := range info.Tables.States() {
			rows = append(rows, slices.Index(e.Tags, state))
		}
		return rows
	}
	closest := slices.Repeat([]float64{math.Inf(-1)}, len(e.Tags))
	for _, column := range e.Lattice {
		best := slices.Max(column)
		for tag, score := range column {
			if gap := float64(score - best); gap > closest[tag] {
				closest[tag] = gap
			}
		}
	}
	const shown = 10
	cutoff := slices.Sorted(slices.Values(closest))[max(0, len(closest)-shown)]
	for tag, gap := range closest {
		if c.All || gap >= cutoff && !math.IsInf(gap, -1) || slices.Contains(e.Path, e.Tags[tag]) {
			rows = append(rows, tag)
		}
	}
	return rows
}

func (c *explainCommand) printLattice(e *core.Explanation, info core.Info) {
	table, rows := [][]string{append([]string{""}, e.Words...)}, c.rowsThatMatter(e, info)
	for _, tag := range rows {
		row := []string{e.Tags[tag]}
		for i, column := range e.Lattice {
			cell := c.number(column[tag])
			if back := e.Backpointers[i][tag]; back >= 0 {
				cell += " ←" + spellTags(e.Tags[back])
			}
			if e.Pruned != nil && e.Pruned[i][tag] {
				cell = "(" + cell + ")"
			}
			if e.Path[i] == e.Tags[tag] {
				cell += " *"
			}
			row = append(row, cell)
		}
		table = append(table, row)
	}
	fmt.Print("Lattice: each cell's best score, ←its backpointer, * on the path")
	if e.Pruned != nil {
		fmt.Print(", (pruned)")
	}
	fmt.Print("\n\n")
	printTable(table)
	if hidden := len(e.Tags) - len(rows); hidden > 0 {
		fmt.Printf("%d more tags with --all\n", hidden)
	}
}

func (c *explainCommand) printPath(e *core.Explanation) {
	table := [][]string{{"#", "word", "tag", "transition", "emission", "context", "score"}}
	for i, step := range e.Steps {
		word, tag := "", "STOP"
		if i < len(e.Words) {
			word, tag = e.Words[i], e.Path[i]
		}
		table = append(table, []string{strconv.Itoa(i), word, tag, c.number(step.Transition), c.number(step.Emission), c.number(step.Context), c.number(step.Score)})
	}
	for i := 0; i < len(table) && e.Settings["context"] != "true"; i++ {
		table[i] = slices.Delete(table[i], 5, 6)
	}
	fmt.Println()
	printTable(table)
	kind := "score"
	if e.Normalised {
		kind = "probability"
	}
	fmt.Printf("\npath: %s\n%s: %s (log %.4f); all paths sum to %s\n", spellTags(e.Path...), kind, probability(e.LogProbability), e.LogProbability, probability(e.LogTotal))
	if e.Lambdas != nil {
		fmt.Printf("lambdas, from the unigram up: %.4g\n", e.Lambdas)
	}
}

func (c *explainCommand) printRival(e *core.Explanation) {
	if e.Rival == nil || slices.Equal(e.Rival.Path, e.Path) {
		return
	}
	fmt.Printf("the best path of all is %s, with %s\n", spellTags(e.Rival.Path...), probability(e.Rival.LogProbability))
	if cost := e.Rival.Costliest; cost != nil {
		fmt.Printf("what cost the most was the %s at word %d: × %s\n", cost.Factor, cost.Word, probability(cost.LogRatio))
	}
}

func (c *explainCommand) inspect(tagger *core.Tagger, words []string) error {
	in, err := tagger.Inspect(words, c.Cell.Word, c.Cell.Tag, c.pins()...)
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(in)
	}
	if c.Quantity != "viterbi" {
		c.printSumsOfCell(in)
		return nil
	}
	value := func(term *core.Term) string {
		if term == nil {
			return "-"
		}
		return c.number(core.Log(math.Log(term.Value)))
	}
	table := [][]string{{"from", "its score", "transition", "emission", "context", "score", ""}}
	for _, arc := range in.Arcs {
		row := []string{strings.TrimSpace(spellTags(arc.Earlier, arc.Previous)), c.number(arc.From), value(&arc.Transition), value(in.Emission), value(arc.Context), c.number(arc.Score), ""}
		if arc.Best {
			row[6] = "best"
		}
		table = append(table, row)
	}
	fmt.Printf("%s at word %d: %s\n\n", in.Tag, in.Word, c.number(in.Score))
	printTable(table)
	if in.Omitted > 0 {
		fmt.Printf("and %d worse\n", in.Omitted)
	}
	fmt.Println()
	printTerm(in.Emission, "")
	if len(in.Arcs) > 0 {
		printTerm(&in.Arcs[0].Transition, "")
		printTerm(in.Arcs[0].Context, "")
	}
	return nil
}

func printTerm(term *core.Term, indent string) {
	if term == nil {
		return
	}
	parts := []string{term.Label, term.Formula, term.Numbers, strconv.FormatFloat(term.Value, 'g', 6, 64)}
	fmt.Println(indent + strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " = "))
	if term.Note != "" {
		fmt.Println(indent + "  " + term.Note)
	}
	for _, part := range term.Terms {
		printTerm(&part, indent+"    ")
	}
}

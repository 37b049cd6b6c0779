package main

import (
	"fmt"
	"math"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

// printSums prints the forward, backward or posterior table.
func (c *explainCommand) printSums(explanation *core.Explanation, info core.Info) {
	table := [][]string{append([]string{""}, explanation.Words...)}
	for _, tag := range c.rowsThatMatter(explanation, info) {
		row := []string{explanation.Tags[tag]}
		for i := range explanation.Words {
			row = append(row, c.number(c.sumAt(explanation, i, tag)))
		}
		table = append(table, row)
	}
	headings := map[string]string{
		"forward":   "Forward: the sum of all paths up to each cell",
		"backward":  "Backward: the sum of all paths on from each cell",
		"posterior": "Posterior: forward × backward / total",
	}
	fmt.Print(headings[c.Quantity], "\n\n")
	printTable(table)
	fmt.Println("\ntotal:", c.number(explanation.LogTotal))
}

func (c *explainCommand) sumAt(e *core.Explanation, word, tag int) core.Log {
	switch c.Quantity {
	case "forward":
		return e.Forward[word][tag]
	case "backward":
		return e.Backward[word][tag]
	}
	return core.Log(math.Log(e.Posteriors[word][tag]))
}

// printSumsOfCell opens a cell of that table.
func (c *explainCommand) printSumsOfCell(cell *core.Inspection) {
	where := fmt.Sprintf("%s at word %d", cell.Tag, cell.Word)
	if c.Quantity == "posterior" {
		fmt.Printf("posterior of %s = forward × backward / total = %s × %s / %s = %.6g\n\n",
			where, probability(cell.Forward.Value), probability(cell.Backward.Value), probability(cell.LogTotal), cell.Posterior)
	}
	if c.Quantity != "backward" {
		c.printSum("forward", where, cell.Forward)
	}
	if c.Quantity == "posterior" {
		fmt.Println()
	}
	if c.Quantity != "forward" {
		c.printSum("backward", where, cell.Backward)
	}
}

func (c *explainCommand) printSum(name, where string, sum core.Sum) {
	fmt.Printf("%s of %s: %s\n", name, where, c.number(sum.Value))
	if len(sum.Terms) == 0 {
		return
	}
	table := [][]string{{"from", "to", "its " + name, "transition", "emission", "context", "weight", "term"}}
	for _, term := range sum.Terms {
		row := []string{strings.TrimSpace(spellTags(term.Earlier, term.Previous)), spellTags(term.Tag)}
		for _, factor := range []core.Log{term.Neighbour, term.Transition, term.Emission, term.Context, term.Weight, term.Value} {
			row = append(row, c.number(factor))
		}
		table = append(table, row)
	}
	fmt.Println()
	printTable(table)
	if sum.Omitted > 0 {
		fmt.Printf("and %d smaller terms, which sum to %s\n", sum.Omitted, c.number(sum.Rest))
	}
}

package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

func (c *explainCommand) inspect(tagger *core.Tagger, words []string) error {
	cell, err := tagger.Inspect(words, c.Cell.Word, c.Cell.Tag, c.pins()...)
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(cell)
	}
	if c.Quantity != "viterbi" {
		c.printSumsOfCell(cell)
	} else {
		c.printArcs(cell)
	}
	return nil
}

// printArcs opens a cell of the Viterbi lattice.
func (c *explainCommand) printArcs(cell *core.Inspection) {
	value := func(term *core.Term) string {
		if term == nil {
			return "-"
		}
		return c.number(core.Log(math.Log(term.Value)))
	}
	table := [][]string{{"from", "its score", "transition", "emission", "context", "score", ""}}
	for _, arc := range cell.Arcs {
		remark := ""
		if arc.Best {
			remark = "best"
		}
		table = append(table, []string{
			strings.TrimSpace(spellTags(arc.Earlier, arc.Previous)),
			c.number(arc.From),
			value(&arc.Transition),
			value(cell.Emission),
			value(arc.Context),
			c.number(arc.Score),
			remark,
		})
	}
	fmt.Printf("%s at word %d: %s\n\n", cell.Tag, cell.Word, c.number(cell.Score))
	printTable(table)
	if cell.Omitted > 0 {
		fmt.Printf("and %d worse\n", cell.Omitted)
	}
	fmt.Println()
	printTerm(cell.Emission, "")
	if len(cell.Arcs) > 0 {
		printTerm(&cell.Arcs[0].Transition, "")
		printTerm(cell.Arcs[0].Context, "")
	}
}

func printTerm(term *core.Term, indent string) {
	if term == nil {
		return
	}
	parts := []string{term.Label, term.Formula, term.Numbers, strconv.FormatFloat(term.Value, 'g', 6, 64)}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	fmt.Println(indent + strings.Join(parts, " = "))
	if term.Note != "" {
		fmt.Println(indent + "  " + term.Note)
	}
	for _, part := range term.Terms {
		printTerm(&part, indent+"    ")
	}
}

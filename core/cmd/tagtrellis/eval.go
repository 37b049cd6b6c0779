package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/tagtrellis/tagtrellis/core"
)

type evalCommand struct {
	taggerFlags
	JSON      bool     `help:"Print JSON, with fractions."`
	Matrix    bool     `help:"Also print the confusion matrix. JSON always has it."`
	Raw       bool     `xor:"source" help:"Tag the gold's raw text (CoNLL-U), and score tokens, sentences and tags."`
	Predicted []string `xor:"source" sep:"none" placeholder:"FILE" help:"Score this tagged file in place of the model's tags. The model still decides which words are unknown."`
	corpusFlags
	Gold []string `arg:"" help:"Files with the right tags."`
}

func (c *evalCommand) Run() error {
	model, tagger, err := c.open()
	if err != nil {
		return err
	}
	options := c.options()
	options.Column = cmp.Or(options.Column, model.Info().Column)
	gold, err := readCorpus(c.Gold, options)
	if err != nil {
		return err
	}
	if c.Raw {
		return c.raw(tagger, gold)
	}
	options.Untagged = true
	predicted, err := readCorpus(c.Predicted, options)
	if err != nil {
		return err
	}
	bar := newProgress("tagging")
	e, err := tagger.Evaluate(gold, core.EvaluateOptions{Examples: 3, Predicted: predicted, Progress: bar.set})
	if bar.finish(); err != nil {
		return err
	}
	warnOfOtherTags(e, model.Info().Tags)
	if c.JSON {
		return printJSON(e)
	}
	printSummary(e)
	printPerTag(e)
	printErrors(e)
	if c.Matrix {
		printMatrix(e)
	}
	return nil
}

// warnOfOtherTags catches a gold file in another tag set, which would only look like a bad model.
func warnOfOtherTags(e *core.Evaluation, tags []string) {
	foreign := 0
	for _, score := range e.PerTag {
		if !slices.Contains(tags, score.Tag) {
			foreign += score.Count
		}
	}
	if 2*foreign > e.Tokens {
		note("most gold tags are not the model's: check --model and --column")
	}
}

func (c *evalCommand) raw(tagger *core.Tagger, gold core.Corpus) error {
	e, err := tagger.EvaluateRaw(gold)
	if err != nil {
		return err
	}
	if c.JSON {
		return printJSON(e)
	}
	printTable([][]string{
		{"", "precision", "recall", "F1"},
		{"tokens", percent(e.Tokens.Precision), percent(e.Tokens.Recall), percent(e.Tokens.F1)},
		{"sentences", percent(e.Sentences.Precision), percent(e.Sentences.Recall), percent(e.Sentences.F1)},
		{"tags", percent(e.Tags.Precision), percent(e.Tags.Recall), percent(e.Tags.F1)},
	})
	return nil
}

func printSummary(e *core.Evaluation) {
	row := func(label string, share float64, of int) []string {
		if of == 0 {
			return []string{label, "-", "of 0"}
		}
		return []string{label, percent(share), "of " + strconv.Itoa(of)}
	}
	table := [][]string{
		row("tokens", e.Accuracy, e.Tokens),
		row("known words", e.KnownAccuracy, e.Tokens-e.UnknownTokens),
		row("unknown words", e.UnknownAccuracy, e.UnknownTokens),
		row("sentences", e.SentenceAccuracy, e.Sentences),
		{"macro F1", percent(e.MacroF1), "precision " + percent(e.MacroPrecision) + ", recall " + percent(e.MacroRecall)},
		{"baseline", percent(e.BaselineAccuracy), "the model's most frequent tag for each word"},
	}
	if e.TokensPerSecond > 0 {
		table = append(table, []string{"speed", fmt.Sprintf("%.0f", e.TokensPerSecond), "tokens a second"})
	}
	printTable(table)
}

func printPerTag(e *core.Evaluation) {
	table := [][]string{{"tag", "count", "precision", "recall", "F1"}}
	for _, s := range e.PerTag {
		table = append(table, []string{s.Tag, strconv.Itoa(s.Count), percent(s.Precision), percent(s.Recall), percent(s.F1)})
	}
	fmt.Println()
	printTable(table)
}

func printErrors(e *core.Evaluation) {
	const commonest = 10
	table := [][]string{{"gold", "predicted", "count", "example"}}
	for _, cell := range e.Confusion {
		if cell.Gold != cell.Predicted && len(table) <= commonest {
			example := cell.Examples[0]
			table = append(table, []string{cell.Gold, cell.Predicted, strconv.Itoa(cell.Count), example.Before + " [" + example.Text + "] " + example.After})
		}
	}
	if len(table) > 1 {
		fmt.Println()
		printTable(table)
	}
}

func printMatrix(e *core.Evaluation) {
	var tags []string
	for _, cell := range e.Confusion {
		tags = append(tags, cell.Gold, cell.Predicted)
	}
	slices.Sort(tags)
	tags = slices.Compact(tags)
	table := [][]string{append([]string{`gold \ predicted`}, tags...)}
	for _, tag := range tags {
		table = append(table, append([]string{tag}, slices.Repeat([]string{"."}, len(tags))...))
	}
	for _, cell := range e.Confusion {
		table[1+slices.Index(tags, cell.Gold)][1+slices.Index(tags, cell.Predicted)] = strconv.Itoa(cell.Count)
	}
	fmt.Println()
	printTable(table)
}

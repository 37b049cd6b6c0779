package main

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
	"github.com/tagtrellis/tagtrellis/core/internal/charset"
)

type reestimateCommand struct {
	Model      string   `short:"m" required:"" placeholder:"TABLES" help:"The model to start from: diary, ice-cream, fever, janet, or a tables file."`
	Iterations int      `default:"10" help:"How many times to re-estimate the tables."`
	Output     string   `short:"o" placeholder:"FILE" help:"Write the last tables to this file."`
	JSON       bool     `help:"Print JSON."`
	Files      []string `arg:"" optional:"" name:"sequences" help:"Files with a sequence a line, gzipped or not. With none, or -, standard input."`
}

func (c *reestimateCommand) Run() error {
	for _, path := range c.Files {
		if sameFile(path, c.Output) {
			return fmt.Errorf("%s holds the sequences, and the tables would replace it", c.Output)
		}
	}
	tagger, err := c.open()
	if err != nil {
		return err
	}
	text, err := c.readSequences(tagger)
	if err != nil {
		return err
	}
	bar := newProgress("re-estimating")
	result, err := tagger.Reestimate(text, core.ReestimateOptions{Iterations: c.Iterations, Progress: bar.set})
	bar.finish()
	if err != nil {
		return err
	}
	if c.Output != "" {
		err = replaceFile(c.Output, []byte(result.Iterations[c.Iterations].File))
		if err != nil {
			return fmt.Errorf("writing %s: %w", c.Output, err)
		}
		note("wrote %s", c.Output)
	}
	if c.JSON {
		return printJSON(result)
	}
	printReestimation(result)
	return nil
}

func (c *reestimateCommand) open() (*core.Tagger, error) {
	model, err := openModel(c.Model)
	if err != nil {
		return nil, err
	}
	if model.Info().Tables == nil {
		return nil, fmt.Errorf("%s is counted from a corpus, and re-estimation needs a model given as tables, such as diary", c.Model)
	}
	return model.Tagger(nil)
}

// readSequences joins the files. It scores each alone first, so that notes and errors name their file.
func (c *reestimateCommand) readSequences(tagger *core.Tagger) (string, error) {
	paths := c.Files
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	var texts []string
	for _, path := range paths {
		name := path
		if path == "-" {
			name = "standard input"
		}
		say := firstNotes(name, "there are more notes: --json has them all")
		text, err := readText(path, say)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		if len(paths) > 1 && strings.TrimSpace(text) == "" {
			say("it has no sequence")
			continue
		}
		scored, err := tagger.Reestimate(text, core.ReestimateOptions{})
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		for _, remark := range scored.Notes {
			say(remark)
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, "\n"), nil
}

// readText returns a file, or standard input for "-", as UTF-8.
func readText(path string, onNote func(string)) (string, error) {
	file := os.Stdin
	if path != "-" {
		opened, err := os.Open(path)
		if err != nil {
			return "", err
		}
		defer opened.Close()
		file = opened
	}
	in, err := gunzipped(file)
	if err != nil {
		return "", err
	}
	const limit = 256 << 20
	data, err := io.ReadAll(io.LimitReader(charset.NewReader(in, onNote), limit+1))
	if len(data) > limit {
		return "", fmt.Errorf("the text is over the limit of %d MiB", limit>>20)
	}
	return string(data), err
}

func printReestimation(result *core.Reestimation) {
	likelihoods := [][]string{{"iteration", "log likelihood", "likelihood"}}
	for done, iteration := range result.Iterations {
		likelihood := result.LogLikelihoods[done]
		fmt.Printf("Iteration %d: log likelihood %.5f\n\n", done, likelihood)
		printNumbers("transitions", iteration.Transitions)
		printNumbers("emissions", iteration.Emissions)
		printNumbers("expected transitions", iteration.TransitionCounts)
		printNumbers("expected emissions", iteration.EmissionCounts)
		likelihoods = append(likelihoods, []string{strconv.Itoa(done), fmt.Sprintf("%.5f", likelihood), probability(likelihood)})
	}
	printTable(likelihoods)
}

func printNumbers(title string, matrix core.Matrix) {
	rows := [][]string{append([]string{title}, matrix.Columns...)}
	for i, name := range matrix.Rows {
		row := []string{name}
		for _, value := range matrix.Values[i] {
			row = append(row, strconv.FormatFloat(value, 'g', 6, 64))
		}
		rows = append(rows, row)
	}
	printTable(rows)
	fmt.Println()
}

package main

import (
	"io"
	"os"

	"github.com/tagtrellis/tagtrellis/core"
)

// corpusFlags say how to read tagged files.
type corpusFlags struct {
	Column   string `group:"Corpus" placeholder:"xpos|upos" help:"Which CoNLL-U column has the tags. The default is xpos, or for eval the model's."`
	Format   string `group:"Corpus" placeholder:"NAME" help:"conllu, columns, slash, underscore, csv or paired. Detected by default."`
	Encoding string `group:"Corpus" placeholder:"NAME" help:"utf-8, utf-16le, utf-16be or windows-1252. Detected by default."`
	SkipBad  bool   `group:"Corpus" help:"Skip and count bad lines instead of stopping."`
}

func (f corpusFlags) options() core.CorpusOptions {
	return core.CorpusOptions{Format: f.Format, Column: f.Column, Encoding: f.Encoding, SkipBad: f.SkipBad}
}

// readCorpus reads the files ("-" is standard input), or nothing if there are
// none, and passes on whatever was guessed or skipped.
func readCorpus(paths []string, options core.CorpusOptions) (core.Corpus, error) {
	if len(paths) == 0 {
		return nil, nil
	}
	files := make([]core.CorpusFile, len(paths))
	for i, path := range paths {
		var err error
		if files[i].Name = path; path == "-" {
			files[i].Data, err = io.ReadAll(os.Stdin)
		} else {
			files[i].Data, err = os.ReadFile(path)
		}
		if err != nil {
			return nil, err
		}
	}
	corpus, reports, err := core.ReadCorpus(files, options)
	for _, report := range reports {
		for _, text := range report.Notes {
			note("%s: %s", report.File, text)
		}
		if report.Skipped > 0 {
			note("%s: bad lines skipped: %d", report.File, report.Skipped)
		}
	}
	return corpus, err
}

package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress is a bar on standard error. It shows only on a terminal, and only
// once the work has lasted long enough to need it.
type progress struct {
	label   string
	started time.Time
	bar     *progressbar.ProgressBar
	hidden  bool
}

func newProgress(label string) *progress {
	return &progress{label: label, started: time.Now(), hidden: !isTerminal(os.Stderr)}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func (p *progress) set(share float64) {
	const patience, steps = 200 * time.Millisecond, 100
	if p.hidden || time.Since(p.started) < patience {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(p.label),
			progressbar.OptionClearOnFinish(), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	}
	_ = p.bar.Set(int(share * steps)) // a bar that cannot be drawn is no reason to stop
}

func (p *progress) finish() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}

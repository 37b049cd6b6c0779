package main

import (
	"io"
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
	const patience = 200 * time.Millisecond
	const steps = 100
	if p.hidden || time.Since(p.started) < patience {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(steps,
			progressbar.OptionSetWriter(os.Stderr),
			progressbar.OptionSetDescription(p.label),
			progressbar.OptionClearOnFinish(),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
		)
	}
	_ = p.bar.Set(int(share * steps)) // a bar that cannot be drawn is no reason to stop
}

func (p *progress) finish() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}

// meter moves a progress bar as a file is read.
type meter struct {
	io.Reader
	read int64
	size int64
	bar  *progress
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	m.read += int64(n)
	m.bar.set(float64(m.read) / float64(m.size))
	return n, err
}

// metered shows progress through a file whose size is known, unless the output would run into the bar.
func metered(file *os.File, bar *progress) io.Reader {
	info, err := file.Stat()
	if err != nil || info.Size() <= 0 || isTerminal(os.Stdout) {
		return file
	}
	return &meter{Reader: file, size: info.Size(), bar: bar}
}

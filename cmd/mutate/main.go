// Command mutate measures how well tests catch small faults. It puts one fault at a
// time into a package, through go test -overlay so that no file changes, and prints
// those that the tests let pass.
//
//	go run ./cmd/mutate -n 50 -seed 1 -also ./cmd/taryfy/internal/test/billtest ./wasm/engine
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/signal"
	"regexp"
	"strings"
)

type options struct {
	packages []string // to mutate
	also     []string // further packages whose tests may catch a fault
	sample   int
	seed     uint64
	only     *regexp.Regexp
}

func main() {
	o := options{only: regexp.MustCompile("")}
	flag.IntVar(&o.sample, "n", 50, "how many faults to try")
	flag.Uint64Var(&o.seed, "seed", 1, "which sample to draw")
	flag.Func("also", "a further `package` whose tests are run; may be repeated", func(name string) error {
		o.also = append(o.also, name)
		return nil
	})
	flag.Func("only", "try only faults whose file:line:column matches this `pattern`", func(pattern string) (err error) {
		o.only, err = regexp.Compile(pattern)
		return err
	})
	flag.Parse()
	if o.packages = flag.Args(); len(o.packages) == 0 {
		fmt.Fprintln(os.Stderr, "usage: mutate [flags] PACKAGE...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := measure(ctx, o, os.Stdout)
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "mutate:", err)
		os.Exit(1)
	}
}

func measure(ctx context.Context, o options, out io.Writer) error {
	mutants, err := sample(ctx, o)
	if err != nil {
		return err
	}
	tests := suite{also: o.also}
	var counts [outcomes]int
	for _, m := range mutants {
		if counts[caught]+counts[survived] == o.sample {
			break
		}
		result, err := tests.try(ctx, m)
		if err != nil {
			return err
		}
		switch result {
		case survived:
			fmt.Fprintln(out, m)
		case hung:
			fmt.Fprintln(out, m, "(caught by a timeout)")
			result = caught
		}
		counts[result]++
	}
	tried := counts[caught] + counts[survived]
	if tried == 0 {
		return errors.New("found no fault to try")
	}
	// A random test that has failed by itself, and saved its case, would catch every later fault.
	for name := range tests.limits {
		if err := passes(ctx, name); err != nil {
			return err
		}
	}
	fmt.Fprintf(out, "caught %d of %d (%d%%), drawn from %d; %d more did not compile\n",
		counts[caught], tried, 100*counts[caught]/tried, len(mutants), counts[invalid])
	return nil
}

// sample returns the packages' mutants in the seed's order.
func sample(ctx context.Context, o options) (mutants []mutant, err error) {
	const format = `{{range .GoFiles}}{{$.ImportPath}} {{$.Dir}}/{{.}}{{"\n"}}{{end}}`
	listing, err := goCommand(ctx, append([]string{"list", "-f", format}, o.packages...)...).Output()
	if err != nil {
		return nil, fmt.Errorf("go list %s: %w", strings.Join(o.packages, " "), err)
	}
	for line := range strings.Lines(string(listing)) {
		importPath, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		found, err := mutantsOf(importPath, file)
		if err != nil {
			return nil, err
		}
		for _, m := range found {
			if o.only.MatchString(m.place()) {
				mutants = append(mutants, m)
			}
		}
	}
	rand.New(rand.NewPCG(o.seed, 0)).Shuffle(len(mutants), func(i, j int) { mutants[i], mutants[j] = mutants[j], mutants[i] })
	return mutants, nil
}

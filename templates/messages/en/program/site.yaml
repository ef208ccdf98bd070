site.lies-outside-static-folder: "{path:quoted} lies outside the static folder"
site.only-ordinary-files-published-not: only ordinary files are published, not links
site.brackets-nested-beyond-limit-levels: brackets are nested beyond the limit of {max-brackets} levels
site.rules-nested-beyond-limit-levels: rules are nested beyond the limit of {max-nested-rules} levels; is a } missing?
site.statement-exceeds-limit-operators: this statement exceeds the limit of {max-operators} operators
site.styles-exceed-limit-imports-counting: the styles exceed the limit of {max-imports} imports, counting repeats

site.site-no-approved-tariff: the site has no approved tariff {id:quoted}
site.draft-draft-never-published-check: "{id} is a draft, and a draft is never published; check it, then remove its line status: draft"
site.cannot-export: cannot export as {kind:quoted}

site.file-exceeds-limit-messages: the file exceeds the limit of {most-messages} messages
site.not-messages-key-text: "{key:quoted} is not a message's key with a text"

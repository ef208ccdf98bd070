site.outside-static: "{path:quoted} lies outside the static folder"
site.link-not-published: only ordinary files are published, not links
site.brackets-too-deep: brackets are nested beyond the limit of {max-brackets} levels
site.rules-too-deep: rules are nested beyond the limit of {max-nested-rules} levels; is a } missing?
site.too-many-operators: this statement exceeds the limit of {max-operators} operators
site.too-many-imports: the styles exceed the limit of {max-imports} imports, counting repeats

site.no-approved-tariff: the site has no approved tariff {id:quoted}
site.draft-not-exported: "{id} is a draft, and a draft is never published; check it, then remove its line status: draft"
site.cannot-export: cannot export as {kind:quoted}

site.too-many-messages: the file exceeds the limit of {most-messages} messages
site.bad-message: "{key:quoted} is not a message's key with a text"

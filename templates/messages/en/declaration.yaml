# Accessibility declaration
page.a11y.title: Accessibility declaration
page.a11y.publisher: The publisher of this site
page.a11y.commits: undertakes to make its
page.a11y.scope: website
page.a11y.act: accessible under the act of 4 April 2019 on the digital accessibility of public bodies' websites and mobile applications.
page.a11y.absent: The publisher of this site has not yet made an accessibility declaration.
page.a11y.site: "This declaration covers:"
page.a11y.published: Date of publication
page.a11y.updated: Date of the last major update
page.a11y.prepared: Date of this declaration
page.a11y.not_given: The publisher has not given this.
page.a11y.status: State of digital accessibility
page.a11y.status.unknown: The publisher has not yet stated how far the site meets the digital accessibility act.
page.a11y.status.full: This website fully conforms to the annex to the act of 4 April 2019 on the digital accessibility of public bodies' websites and mobile applications.
page.a11y.status.partial: This website partly conforms to the annex to the act of 4 April 2019 on the digital accessibility of public bodies' websites and mobile applications, owing to the faults or exemptions listed below.
page.a11y.status.none: This website does not conform to the annex to the act of 4 April 2019 on the digital accessibility of public bodies' websites and mobile applications, owing to the faults or exemptions listed below.
page.a11y.limitations: Content that is not accessible
page.a11y.preparation: How this declaration was prepared and updated
page.a11y.contact: Feedback and contact
page.a11y.person: Contact
page.a11y.email: E-mail
page.a11y.phone: Phone
page.a11y.procedure: Requests and complaints about accessibility
page.a11y.request: You may ask a public body to make this site, or a part of it, accessible. Say which page you mean and how to reach you. The body has 7 days; if it needs longer it must give a new date, within 2 months, and where that cannot be done it must offer another way of access.
page.a11y.complaint: If the body refuses, you may complain to it. You may also turn to the Commissioner for Human Rights (Rzecznik Praw Obywatelskich).
page.a11y.architecture: Access to the building
page.a11y.communication: Access to communication
page.a11y.would_cover: What follows concerns the
page.a11y.reviewed: Date of its last review
page.a11y.assessment: How accessibility was assessed
page.a11y.ombudsman: The Commissioner for Human Rights' website
page.a11y.other: Other information
page.a11y.seat: The publisher's seat
page.a11y.address: Address
page.a11y.sign_language: Sign-language interpreting

// A Swagger UI plugin: scrolls to each answer, and shows a chart or a sheet in a frame that can run nothing and load nothing.
function DocumentView({ React }) {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  const frameStyle = { width: "100%", height: "80vh", border: "1px solid #ccc", background: "white" };

  function View({ content, isChart }) {
    const [text, setText] = React.useState("");
    const [address, setAddress] = React.useState();
    React.useEffect(() => {
      // As bytes, so that the link saves the document and never opens it in this page's origin.
      const file = new Blob([content], { type: "application/octet-stream" });
      const made = URL.createObjectURL(file);
      setAddress(made);
      file.text().then(setText);
      return () => URL.revokeObjectURL(made);
    }, [content]);

    const name = isChart ? "chart.svg" : "sheet.html";
    const page = `<!DOCTYPE html>${policy}${isChart ? "<style>svg { max-width: 100%; height: auto; }</style>" : ""}${text}`;
    return React.createElement(
      "div",
      { className: "document-view" },
      React.createElement("p", null, React.createElement("a", { href: address, download: name }, `Save ${name}`)),
      React.createElement("iframe", { title: name, sandbox: "", srcDoc: page, style: frameStyle }),
    );
  }

  const responseBody = (Original) => (props) => {
    const isChart = /^image\/svg/.test(props.contentType);
    const isDocument = isChart || /^text\/html/.test(props.contentType);
    return isDocument ? React.createElement(View, { content: props.content, isChart }) : React.createElement(Original, props);
  };

  // The answer lies under a long example, so each new one is brought into view, and only once.
  let answeredPath;
  const setResponse = (original) => (path, ...rest) => {
    answeredPath = path;
    return original(path, ...rest);
  };
  const liveResponse = (Original) => (props) => {
    const top = React.useRef(null);
    React.useEffect(() => {
      if (answeredPath !== props.path) return;
      answeredPath = undefined;
      top.current?.querySelector(".live-responses-table")?.scrollIntoView({ block: "start" });
    }, [props.response]);
    return React.createElement("div", { ref: top }, React.createElement(Original, props));
  };

  return { wrapComponents: { responseBody, liveResponse }, statePlugins: { spec: { wrapActions: { setResponse } } } };
}

import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

const ANGULAR: Library = {
  name: "angular",
  family: "rxjs",
  packages: ["@angular/core"],
  types: ["EventEmitter", "OutputEmitterRef"],
  methods: {
    emit: { action: "dispatch", payload: 0 },
  },
};

export const facts: Facts = {
  libraries: [ANGULAR],
  components: [
    {
      teardown: "ngOnDestroy",
      decorators: ["Component", "Directive", "Pipe"],
      methods: ["ngOnInit", "ngAfterViewInit"],
    },
  ],
  scopedPackages: ["@angular/core"],
  watchers: ["effect"],
  unmountHooks: ["onDestroy"],
  runOnce: ["runOutsideAngular", "afterNextRender"],
  roots: ["bootstrapApplication", "bootstrap"],
  creators: ["signal", "group", "control"],
  refs: ["viewChild"],
  injectors: ["inject", "input"],
  getters: ["input", "viewChild"],
  mountMethods: ["ngOnInit", "ngAfterViewInit", "ngAfterContentInit"],
  updateMethods: ["ngOnChanges", "ngDoCheck", /^ngAfter(View|Content)Checked$/, "writeValue", "setDisabledState"],
  requestMethods: [/^can(Activate(Child)?|Deactivate|Match)$/, "intercept", "transform"],
  teardownMethods: ["ngOnDestroy"],
  singletonDecorators: ["Injectable", "NgModule"],
  disposingDecorators: ["UntilDestroy", "AutoUnsubscribe"],
  inputDecorators: ["Input", "Inject"],
  viewDecorators: [/^(View|Content)Child(ren)?$/],
  handlerDecorators: ["HostListener"],
  ownMembers: ["nativeElement"],
  managedTypes: [
    ...["ActivatedRoute", "QueryList", "DestroyRef", "ElementRef", "NgControl", "NgModel"],
    ...["MatDialogRef", "DialogRef", "MatBottomSheetRef", "MatSnackBarRef", "NgbActiveModal"],
  ],
  requestTypes: ["HttpClient"],
};
